// The container of a MongoDB that we start.
import { createHmac } from "node:crypto";
import { type ContainerOptions, secret } from "@formulas/core";
import type { ServerContainer } from "@formulas/core/service";
import { namesConfig, tuningFlags } from "./flags.ts";

/** The options that decide how the server starts. */
export interface ServerSettings {
  readonly username: string;
  readonly password: string;
  readonly database: string;
  readonly authDatabase: string;
  readonly replicaSet: boolean | string;
  readonly args?: readonly string[];
  readonly image?: unknown;
  readonly container?: Pick<Partial<ContainerOptions>, "command" | "entrypoint" | "user" | "raw">;
}

/** The folder of the server's data. */
export const dataPath = "/data/db";

// Outside the image's volumes, since memory mounted there would hide a file copied in before the start.
const keyFile = "/etc/formulas-mongo.key";
const SERVER_UID = 999;

// To make the first user, the image's entrypoint starts a temporary server and two shells, which is most of a start.
// It leaves that out if it finds a journal, and `prepare` makes the user instead. Its init scripts still need it.
const shortcut = `ulimit -n "$(ulimit -Hn)" 2>/dev/null
[ -n "$(ls /docker-entrypoint-initdb.d)" ] || mkdir -p ${dataPath}/journal
exec docker-entrypoint.sh "$@"`;

/** Whether the server starts by the shortcut, which needs the official image and a login with the key. */
export function takesShortcut({ image, args = [], container = {} }: ServerSettings): boolean {
  const { command, entrypoint, raw, user = "" } = container;
  const isOfficial = image === undefined || (typeof image === "string" && /^mongo([:@]|$)/.test(image));
  const canReadKey = /^(\d*|root|mongodb)(:|$)/.test(user);
  const movesThings = namesConfig(args) || args.some((arg) => /^--(dbpath|clusterAuthMode)/.test(arg));
  return isOfficial && canReadKey && !movesThings && !command && !entrypoint && !raw;
}

/** Whether a text is printable ASCII. */
export const isPlain = (text: string): boolean => /^[ -~]+$/.test(text);

// The same for equal formulas, which may then share a server, and as secret as the password.
const derived = (password: string, purpose: string): string =>
  createHmac("sha256", password).update(purpose).digest("hex");

/** The key with which the members of a replica set log in to each other. */
export const keyOf = ({ password }: ServerSettings): string => derived(password, "key");

/** The name of the replica set, if there is one. */
export const setName = ({ replicaSet }: ServerSettings): string | undefined =>
  replicaSet === true ? "rs0" : replicaSet || undefined;

/** The user that the image makes. It makes one in `admin` only, and through a shell; any other is made by this one. */
export function firstUser({ username, password, authDatabase }: ServerSettings): {
  username: string;
  password: string;
} {
  if (authDatabase === "admin" && isPlain(username) && isPlain(password)) return { username, password };
  return { username: "formulas_setup", password: derived(password, "setup") };
}

/** The container for these options. */
export function serverContainer(options: ServerSettings): ServerContainer {
  const { args = [] } = options;
  const set = setName(options);
  const first = firstUser(options);
  const isQuick = takesShortcut(options);
  const hasKey = isQuick || set !== undefined;
  return {
    entrypoint: isQuick ? ["/bin/sh", "-c", shortcut, "formulas-mongo"] : undefined,
    command: [
      "mongod",
      ...tuningFlags(args, set !== undefined),
      ...(set ? ["--replSet", set] : []),
      ...(hasKey ? ["--keyFile", keyFile] : []),
      ...args,
    ],
    env: {
      MONGO_INITDB_ROOT_USERNAME: first.username,
      MONGO_INITDB_ROOT_PASSWORD: first.password,
      MONGO_INITDB_DATABASE: options.database,
    },
    // The key must be the server's user's, and closed to all others.
    files: hasKey ? [{ target: keyFile, content: secret(keyOf(options)), mode: 0o400, uid: SERVER_UID }] : [],
  };
}
