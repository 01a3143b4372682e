import { randomInt } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FormulaError, type Scope, type ServerOptions } from "@formulas/core";
import type { Address, LocalServer } from "@formulas/core/service";
import { now, sleep } from "@formulas/core/service";
import type { PostgresConnection } from "@formulas/postgres";
import {
  driver,
  initdbFlags,
  issueCertificate,
  type PostgresServerOptions,
  passwordForInitdb,
  serverFlags,
} from "@formulas/postgres/server";
import { writePrivate } from "./account.ts";
import { findBinaries, programsOf } from "./binaries.ts";
import { copyData, makeFolders } from "./folders.ts";
import { type Installation, type Program, startProgram } from "./program.ts";

type Options = Omit<ServerOptions<PostgresConnection>, "password"> &
  PostgresServerOptions & { readonly username: string; readonly password: string; readonly database: string };

/** One server's files, and what bounds the waits for it. */
interface Cluster extends Installation {
  readonly scope: Scope;
  readonly data: string;
  readonly timeout: number;
}

const HOST = "127.0.0.1";
const PORT_ATTEMPTS = 20;

/** Starts a server, from a copy of `seed` if there is one, and resolves when a login succeeds. */
export async function launch(
  scope: Scope,
  options: Options,
  seed: string | undefined,
): Promise<LocalServer<PostgresConnection>> {
  scope.signal.throwIfAborted();
  const binaries = findBinaries();
  const { scratch, data } = makeFolders(scope, options.storage ?? "memory");
  const cluster = { scope, scratch, data, programs: programsOf(binaries, scratch), timeout: options.timeout ?? 60_000 };
  if (seed === undefined) await initialise(cluster, options);
  else copyData(seed, data);

  const tls = options.tls ? installCertificate(scratch) : undefined;
  // mmap keeps parallel queries' memory in the data folder, where it goes with the rest.
  const memory = process.platform === "win32" ? "windows" : "mmap";
  const placement = {
    listen_addresses: HOST,
    unix_socket_directories: "",
    dynamic_shared_memory_type: memory,
    ...tls?.settings,
  };
  const flags = serverFlags(options, placement);
  let { server, port } = await serveOnFreePort(cluster, flags);
  const { username, password, database } = options;
  const address = { host: HOST, port, username, password, database, ...(tls && { certificate: tls.certificate }) };
  if (seed === undefined && database !== "postgres") await createDatabase(address);
  await driver.close(await driver.connect(address));

  return {
    address,
    pid: () => server.pid,
    async whileHalted(copy) {
      await startProgram(scope, cluster, "pg_ctl", ["kill", "INT", String(server.pid)]);
      await until(cluster, server, server.hasEnded);
      try {
        if (server.succeeded()) await copy(data);
        else throw server.failure();
      } finally {
        server = await serve(cluster, flags, port);
      }
    },
  };
}

async function initialise(cluster: Cluster, { username, password }: Options): Promise<void> {
  const passwordFile = join(cluster.scratch, "password");
  writePrivate(passwordFile, `${passwordForInitdb(password)}\n`);
  const initdb = await startProgram(cluster.scope, cluster, "initdb", [
    ...initdbFlags,
    `--pgdata=${cluster.data}`,
    `--username=${username}`,
    `--pwfile=${passwordFile}`,
    "--auth=scram-sha-256",
    // The bundled ICU sorts much as the image's en_US does, and alike on every machine.
    ...["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en-US"],
  ]);
  await until(cluster, initdb, initdb.hasEnded);
  if (!initdb.succeeded()) throw initdb.failure();
  rmSync(passwordFile);
}

function installCertificate(folder: string): { certificate: string; settings: Record<string, string> } {
  const { key, certificate } = issueCertificate(HOST);
  const settings = { ssl: "on", ssl_cert_file: join(folder, "server.crt"), ssl_key_file: join(folder, "server.key") };
  writePrivate(settings.ssl_cert_file, certificate);
  writePrivate(settings.ssl_key_file, key);
  return { certificate, settings };
}

// Below the ports that the system hands out by itself, so that none takes ours while the server is halted.
async function serveOnFreePort(cluster: Cluster, flags: readonly string[]): Promise<{ server: Program; port: number }> {
  for (let attempt = 1; ; attempt++) {
    const port = randomInt(15_000, 32_768);
    try {
      return { server: await serve(cluster, flags, port), port };
    } catch (error) {
      if (attempt === PORT_ATTEMPTS || !String(error).includes("could not bind")) throw error;
    }
  }
}

async function serve(cluster: Cluster, flags: readonly string[], port: number): Promise<Program> {
  const server = await startProgram(cluster.scope, cluster, "postgres", [
    ...flags,
    "-D",
    cluster.data,
    "-p",
    String(port),
  ]);
  // A login alone would not do: another server, with the same default password, may hold the port.
  await until(cluster, server, () => server.hasEnded() || isReady(cluster.data));
  if (server.hasEnded()) throw server.failure();
  return server;
}

function isReady(data: string): boolean {
  try {
    return /^ready\s*$/m.test(readFileSync(join(data, "postmaster.pid"), "utf8"));
  } catch {
    return false;
  }
}

async function until({ scope, timeout }: Cluster, program: Program, isDone: () => boolean): Promise<void> {
  const deadline = now() + timeout;
  while (!isDone()) {
    if (now() > deadline) {
      const message = `embeddedPostgres was not ready after ${timeout} ms. On a slow machine, raise \`timeout\`.`;
      throw new FormulaError("WAIT_TIMEOUT", `${message}\n${program.output()}`, { output: program.output() });
    }
    await sleep(3, scope.signal);
  }
}

async function createDatabase(address: Address<PostgresConnection>): Promise<void> {
  const client = await driver.connect({ ...address, database: "postgres" });
  try {
    await client.query(`CREATE DATABASE ${client.escapeIdentifier(address.database)} STRATEGY FILE_COPY`);
  } finally {
    await driver.close(client);
  }
}
