// Containers outside the run that the files point to, and which of them hold the developer's data.
import { FormulaError, type Inspection } from "@formulas/core";
import type { Model } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import { warn } from "../warn.ts";
import { isDataServer } from "./data-folders.ts";

export const nameOf = ({ Name }: Inspection): string => Name.replace(/^\//, "");

/** Whether a test has made this container, so that its data is disposable. */
export function belongsToATest({ Config }: Inspection): boolean {
  return ["formulas.owner", "formulas.run", "org.testcontainers"].some((label) => label in (Config.Labels ?? {}));
}

/** Whether the run must stay away from a container: it is of the developer's copy of this project, or a database. */
export function isOffLimits({ directory, settings }: Plan, container: Inspection): boolean {
  if (belongsToATest(container) || settings.reach?.includes(nameOf(container))) return false;
  const { Config, Mounts = [] } = container as Inspection & { Mounts?: { Destination: string }[] };
  const folders = Mounts.map(({ Destination }) => Destination);
  return Config.Labels?.["com.docker.compose.project.working_dir"] === directory || isDataServer(Config.Image, folders);
}

/** The advice for using something outside the run on purpose. */
export function toReach(name: string): string {
  return `To use it all the same, set \`reach: [${JSON.stringify(name)}]\`.`;
}

/** Refuses a service that would write to an outside container's volumes, or use the network of one that is off limits. */
export async function refuseBorrowing(plan: Plan, { services }: Model): Promise<void> {
  const { engine, settings, path } = plan;
  for (const [member, { network_mode: mode = "", volumes_from = [], external_links = [] }] of Object.entries(
    services,
  )) {
    const uses = [
      ...borrowed("network_mode", mode),
      ...volumes_from.flatMap((text) => borrowed("volumes_from", text)),
      // On any other network, a link is only a name, which joining that network deals with.
      ...(mode === "bridge" ? external_links.flatMap((text) => borrowed("external_links", `container:${text}`)) : []),
    ];
    for (const { key, name, suffix } of uses) {
      const container = await engine.inspect(name);
      if (!container || belongsToATest(container) || settings.reach?.includes(name)) continue;
      const use = `"${member}" uses the container ${name} through \`${key}\`, which is not part of this run`;
      if (key === "volumes_from" ? suffix !== "ro" : isOffLimits(plan, container)) {
        const remedy = `Take that out in an override file. ${toReach(name)}`;
        throw new FormulaError("INVALID_OPTION", `The service ${use}. A test could change its data.\n${remedy}`, {
          member,
          path,
        });
      }
      warn(`the service ${use}`);
    }
  }
}

function borrowed(key: string, text: string): { key: string; name: string; suffix?: string }[] {
  const [kind, name, suffix] = text.split(":");
  return kind === "container" && name ? [{ key, name, suffix }] : [];
}
