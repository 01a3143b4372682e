import { createHash } from "node:crypto";
import type { Login } from "@formulas/core/service";
import type { RedisConnection, RedisOptions } from "./types.ts";

/** The folder of the server's data. */
export const dataPath = "/data";

/** Each fork takes one. */
const DATABASES = 2048;

/** The server's arguments. The image's entrypoint puts the server's name in front. */
export function commandOf(options: RedisOptions & { username: string; password: string }): string[] {
  const { username, password, args = [], storage, container } = options;
  // As a hash, since --requirepass misreads passwords that begin with a dash and, in Valkey, ones that hold a quote.
  const rights = [
    "on",
    password ? `#${createHash("sha256").update(password).digest("hex")}` : "nopass",
    "~*",
    "&*",
    "+@all",
  ];
  // The server refuses users on its command line beside a file of them.
  const users = args.includes("--aclfile") ? [] : [...new Set(["default", username])];
  const saves =
    storage === "disk" || container?.mounts?.some(({ type, target }) => type !== "tmpfs" && target === dataPath);
  // The server takes a configuration file as its first argument only.
  const files = args[0]?.endsWith(".conf") && !args[0].startsWith("-") ? 1 : 0;
  return [
    ...args.slice(0, files),
    ...users.flatMap((user) => ["--user", user, ...rights]),
    // Otherwise a server without a password may answer only from inside its container.
    ...(password ? [] : ["--protected-mode", "no"]),
    ...(saves ? [] : ["--save", ""]),
    ...["--databases", String(DATABASES)],
    ...args.slice(files),
  ];
}

type Variables = Readonly<Record<string, string | undefined>>;

/** The login of a container, from its command or else from the variables that some images read. */
export function loginOf({ env, command }: { env: Variables; command: readonly string[] }): Login<RedisConnection> {
  const flag = command.lastIndexOf("--requirepass");
  const lines = [...command, env.REDIS_ARGS, env.VALKEY_EXTRA_FLAGS];
  const password =
    (flag < 0 ? passwordInLine(lines.join("\n"), env) : command[flag + 1]) ??
    (env.REDISCLI_AUTH || env.REDIS_PASSWORD || env.VALKEY_PASSWORD || "");
  return { username: "default", password, database: 0 };
}

// As in `sh -c 'redis-server --requirepass "$REDIS_PASSWORD"'`.
function passwordInLine(line: string, env: Variables): string | undefined {
  const [, literal, quoted, bare] = /--requirepass[ \t]+(?:'([^']*)'|"([^"]*)"|([^\s;]+))/.exec(line) ?? [];
  const word = quoted ?? bare;
  if (word?.includes("$(")) return undefined;
  const variable = /\$(?:(\w+)|\{(\w+)(?::?-([^}]*)|:?\?[^}]*)?\})/g;
  return literal ?? word?.replace(variable, (_, plain, braced, fallback = "") => env[plain ?? braced] || fallback);
}
