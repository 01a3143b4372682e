import { posix, win32 } from "node:path";
import type { PostgresServerOptions } from "./options.ts";

type Options = PostgresServerOptions & { readonly args?: readonly string[] };

/** Flags for initdb. A warm start copies the data folder, and small log segments take 15 MB off it. */
export const initdbFlags: readonly string[] = ["--no-sync", "--wal-segsize=1"];

const tuning = {
  fsync: "off",
  synchronous_commit: "off",
  full_page_writes: "off",
  // Many workers, each with a pool, may share one server.
  max_connections: 300,
};

const toFlags = (settings: object): string[] =>
  Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`]);

const usersFlags = (options: Options): string[] => [...toFlags(options.settings ?? {}), ...(options.args ?? [])];

function usersFile(options: Options): string | undefined {
  const paths = usersFlags(options).flatMap((flag) => /^(?:--|-c)?config[-_]file=(.*)/is.exec(flag)?.[1] ?? []);
  return paths.at(-1);
}

/** The server's flags: ours, then `placement`, then the user's. The last one of a name wins. */
export function serverFlags(options: Options, placement: Readonly<Record<string, string | number>>): string[] {
  // A flag would win over the user's file.
  return [...toFlags(usersFile(options) === undefined ? tuning : {}), ...toFlags(placement), ...usersFlags(options)];
}

/** If the user names a `config_file`, the text of a file to use in its place: our tuning, and then theirs, which wins. */
export function combinedConfig(options: Options): string | undefined {
  const path = usersFile(options);
  if (path === undefined || !(posix.isAbsolute(path) || win32.isAbsolute(path))) return undefined;
  const ours = Object.entries(tuning).map(([name, value]) => `${name} = ${value}\n`);
  return `${ours.join("")}include '${path.replace(/['\\]/g, "$&$&")}'\n`;
}
