import { FormulaError } from "@formulas/core";
import { maskWhenShown } from "@formulas/core/toolkit";
import { type Model, parseModel } from "./model.ts";

/** A service as the compose files describe it. */
export interface ComposeService {
  readonly name: string;
  /** Missing if it is built and has no name of its own. */
  readonly image: string | undefined;
  /** Whether it has a `build`. */
  readonly built: boolean;
  /** If it is built, the image in its Dockerfile's `FROM`. `readServices` reads no Dockerfile, and leaves it out. */
  readonly baseImage?: string;
  /** The words of its `command`, if it has one. */
  readonly command?: readonly string[];
  /** The services that it depends on. */
  readonly dependsOn: readonly string[];
  /** What it publishes. `host` is the host port or range in the file, which an isolated run does not use. */
  readonly ports: readonly { readonly container: number; readonly protocol: string; readonly host?: string }[];
  /** Its variables, with those of its `env_file`, and without those that have no value. */
  readonly environment: Readonly<Record<string, string>>;
  readonly labels: Readonly<Record<string, string>>;
}

/** The services in the output of `docker compose config --format json`, given as text or parsed. Needs no engine. */
export function readServices(config: string | object): ComposeService[] {
  try {
    return servicesOf(parseModel(typeof config === "string" ? config : JSON.stringify(config)));
  } catch (error) {
    // A parser's own message would quote the text, and its passwords with it.
    const reason = error instanceof SyntaxError ? "it is not JSON" : (error as Error).message;
    throw new FormulaError(
      "INVALID_COMPOSE_FILE",
      `This is not what \`docker compose config --format json\` prints: ${reason}.`,
    );
  }
}

export function servicesOf({ services }: Model): ComposeService[] {
  return Object.entries(services).map(([name, service]) => {
    const { image, build, command, depends_on, ports, environment, labels, "x-base-image": baseImage } = service;
    if (Array.isArray(environment) || Array.isArray(labels) || ports?.some((port) => !Number.isInteger(port.target))) {
      throw new Error(`the service "${name}" is in a compose file's short syntax`);
    }
    return maskWhenShown({
      name,
      image,
      built: Boolean(build),
      ...(baseImage && { baseImage }),
      ...(Array.isArray(command) && { command }),
      dependsOn: Object.keys(depends_on ?? {}),
      ports: (ports ?? []).map(({ target, protocol = "tcp", published }) => ({
        container: target,
        protocol,
        ...(published ? { host: String(published) } : {}),
      })),
      environment: Object.fromEntries(
        Object.entries(environment ?? {}).filter((entry): entry is [string, string] => entry[1] !== null),
      ),
      labels: { ...labels },
    });
  });
}
