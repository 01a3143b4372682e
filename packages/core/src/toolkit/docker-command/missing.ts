import { FormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";

/** The error for a `docker` command that could not be started. */
export function commandMissing(cause: unknown): FormulaError {
  const problem = `The \`docker\` command is needed for compose files and builds, but did not start (${reasonOf(cause)}).`;
  const remedy =
    "Install it with its Compose and Buildx plugins (https://docs.docker.com/engine/install/; on macOS `brew install docker docker-compose docker-buildx`), and put it on the PATH. It also works with Podman's socket.";
  return new FormulaError("CLI_NOT_FOUND", `${problem}\n${remedy}`, { cause });
}

// Without the plugin, `docker` takes the first flag after "compose" for one of its own, and shows its own usage.
const NO_COMPOSE =
  /'compose' is not a docker command|unknown command: docker compose|Usage:\s+docker \[OPTIONS\] COMMAND/;
const NO_BUILDX = /^(ERROR: )?BuildKit is enabled but the buildx component is missing/m;

/** The error for a command that failed for want of a plugin, if it did. */
export function pluginMissing(args: readonly string[], output: string): FormulaError | undefined {
  // A build step may print the same words, but only after much else.
  const start = output.slice(0, 400);
  const [name, page] = NO_BUILDX.test(start)
    ? ["Buildx", "https://github.com/docker/buildx#installing"]
    : args[0] === "compose" && NO_COMPOSE.test(start)
      ? ["Compose", "https://docs.docker.com/compose/install/"]
      : [];
  if (!name) return undefined;
  const plugin = `docker-${name.toLowerCase()}`;
  const remedy = `Install it: \`apt-get install ${plugin}-plugin\` from Docker's repository, \`brew install ${plugin}\`, or see ${page}`;
  return new FormulaError("CLI_NOT_FOUND", `The \`docker\` command has no ${name} plugin.\n${remedy}`, { output });
}
