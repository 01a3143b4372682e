import type { MysqlOptions } from "../types.ts";

/** The folder of the server's data. */
export const dataPath = "/var/lib/mysql";

// The image's entrypoint reads its settings by running the server up to eight times, as root and again as its own user.
// That takes longer than the server's start. Data that is set up needs neither round, and new data only the second.
const script = `server=$1; shift
if [ -d ${dataPath}/mysql ]; then exec "$server" --user=mysql "$@"; fi
if [ "$(id -u)" = 0 ] && command -v gosu >/dev/null && chown mysql: ${dataPath}; then
  exec gosu mysql docker-entrypoint.sh "$server" "$@"
fi
exec docker-entrypoint.sh "$server" "$@"`;

/** A faster way into the official image, unless the options may need all that its own entrypoint does. */
export function shortcut(server: string, { image, args = [], container = {} }: MysqlOptions): string[] | undefined {
  const { command, entrypoint, user, files, mounts, raw } = container;
  const namesPaths = args.some((arg) => !arg.startsWith("--") || arg.includes("=/") || arg.startsWith("--defaults"));
  const isCustom = [image, command, entrypoint, user, files, mounts, raw].some(Boolean);
  return namesPaths || isCustom ? undefined : ["/bin/sh", "-c", script, "formulas-mysql", server];
}
