import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { BuildModel, Model } from "./model.ts";

/** Notes under each service that is built which image its Dockerfile begins with, where that can be read. */
export async function noteBaseImages({ services }: Model): Promise<void> {
  for (const service of Object.values(services)) {
    if (!service.build) continue;
    const { context = ".", dockerfile = "Dockerfile", dockerfile_inline: inline } = service.build;
    // The context may be a git address, and a missing file is for the build to report.
    const text = inline ?? (await readFile(resolve(context, dockerfile), "utf8").catch(() => undefined));
    if (text) service["x-base-image"] = await baseImageOf(text, service.build);
  }
}

/** The image under the stage that is built, through any stages between them. */
async function baseImageOf(dockerfile: string, { args = {}, target }: BuildModel): Promise<string | undefined> {
  const { Arg, DockerfileParser, From } = await import("dockerfile-ast");
  const variables = new Map<string, string>();
  const stages = new Map<string, string>();
  const expand = (text: string): string =>
    text.replace(/\$(?:(\w+)|\{(\w+)(?::?-([^}]*))?\})/g, (_, plain, braced, fallback = "") => {
      return variables.get(plain ?? braced) || fallback;
    });
  let base: string | undefined;
  for (const instruction of DockerfileParser.parse(dockerfile.replace(/^\ufeff/, "")).getInstructions()) {
    if (instruction instanceof From) {
      const image = expand(instruction.getArguments()[0]?.getValue() ?? "").replaceAll('"', "");
      base = stages.get(image.toLowerCase()) ?? image;
      stages.set(instruction.getBuildStage()?.toLowerCase() ?? "", base);
    } else if (instruction instanceof Arg && base === undefined) {
      // Only an ARG before the first FROM counts for a FROM.
      for (const property of instruction.getProperties()) {
        variables.set(property.getName(), args[property.getName()] ?? expand(property.getValue() ?? ""));
      }
    }
  }
  return (target ? stages.get(target.toLowerCase()) : base) || undefined;
}
