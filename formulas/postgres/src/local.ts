// All of a Postgres on this machine but its binaries, folders and processes.
import type { Formula, Scope, ServerOptions } from "@formulas/core";
import { defaultTimeout, defineLocalService, type LocalServer } from "@formulas/core/service";
import { withClient } from "./client.ts";
import type { PostgresConnection } from "./connection.ts";
import { isAllWithin } from "./data-folder.ts";
import { driver } from "./driver.ts";
import { combinedConfig, initdbFlags, serverFlags } from "./flags.ts";
import { defaults, type PostgresServerOptions, rules } from "./options.ts";
import { passwordForInitdb } from "./password.ts";
import { quoteName } from "./quoting.ts";
import { tlsFilesFor } from "./tls/own.ts";

const HOST = "127.0.0.1";

/** Options of a Postgres that runs as a process. */
export interface LocalPostgresOptions extends ServerOptions<PostgresConnection>, PostgresServerOptions {}

/** What one server is to be started with. */
export interface LocalPostgresPlan {
  /** A data folder to begin from a copy of. Without one, run initdb. */
  readonly seed?: string;
  /** The flags for initdb, apart from its paths and locale, and the line for its password file. */
  readonly initdb: { readonly args: readonly string[]; readonly password: string };
  /** The server's flags, apart from its paths and port. Put your own before them, so that the user's win. */
  readonly args: readonly string[];
  /** If the user names a `config_file`, the text of a file to name after `args` in its place. It includes theirs. */
  readonly config?: string;
  /** With `tls`, the server's key and certificate as PEM, and the authority for its clients' certificates. */
  readonly tls?: { readonly key: string; readonly certificate: string; readonly ca?: string };
  /** Where the data is to lie. */
  readonly storage: "memory" | "disk";
  /** How long each step of the start may take, in ms. */
  readonly timeout: number;
}

/** Makes a function like `postgres` whose server is a process of this machine. */
export function defineLocalPostgres(definition: {
  /** The name of the exported function. */
  readonly name: string;
  /** The version of its package. */
  readonly packageVersion: string;
  /** Names the exact binaries, which must be of Postgres 15 or later. */
  binaries(): Promise<string>;
  /** Starts the server, and resolves when it takes connections. */
  launch(
    scope: Scope,
    plan: LocalPostgresPlan,
  ): Promise<Omit<LocalServer<PostgresConnection>, "address"> & { readonly port: number }>;
}): (options?: LocalPostgresOptions) => Formula<PostgresConnection> {
  return defineLocalService({
    ...definition,
    driver,
    options: rules,
    defaults,
    async launch(scope, options, seed) {
      const { username, password, database, storage = "memory", timeout = defaultTimeout() } = options;
      const tls = tlsFilesFor(options.tls, HOST);
      const initdb = {
        args: [...initdbFlags, `--username=${username}`, "--auth=scram-sha-256"],
        password: passwordForInitdb(password),
      };
      const args = serverFlags(options, { listen_addresses: HOST, unix_socket_directories: "" });
      const plan = { seed, initdb, args, config: combinedConfig(options), tls, storage, timeout };
      const { port, ...server } = await definition.launch(scope, plan);
      const address = { host: HOST, port, username, password, database, ...(tls && { certificate: tls.certificate }) };
      if (seed === undefined && database !== "postgres") {
        const create = `CREATE DATABASE ${quoteName(database)} STRATEGY FILE_COPY`;
        await withClient({ ...address, database: "postgres" }, (client) => client.query(create));
      }
      await withClient(address, async () => {});
      const whileHalted: typeof server.whileHalted = async (copy) =>
        server.whileHalted((await isAllWithin(address)) ? copy : async () => {});
      return { ...server, address, whileHalted };
    },
  });
}
