import { randomInt } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { FormulaError, type Scope } from "@formulas/core";
import { type LocalServer, sleep } from "@formulas/core/service";
import type { LocalPostgresPlan } from "@formulas/postgres/server";
import { writePrivate } from "./account.ts";
import { findBinaries, programsOf } from "./binaries.ts";
import { copyData, makeFolders } from "./folders.ts";
import { type Cluster, type Program, readIfThere, startProgram } from "./program.ts";
import { startThroughPgCtl } from "./windows.ts";

const PORT_ATTEMPTS = 20;

/** Starts a server, and resolves when it takes connections. */
export async function launch(
  scope: Scope,
  plan: LocalPostgresPlan,
): Promise<Omit<LocalServer<unknown>, "address"> & { port: number }> {
  scope.signal.throwIfAborted();
  const binaries = findBinaries();
  const { scratch, data } = makeFolders(scope, plan.storage);
  const cluster = { scope, scratch, data, programs: programsOf(binaries, scratch), timeout: plan.timeout };
  if (plan.seed === undefined) await initialise(cluster, plan.initdb);
  else copyData(plan.seed, data);

  // mmap keeps parallel queries' memory in the data folder, where it goes with the rest.
  const memory = `--dynamic_shared_memory_type=${process.platform === "win32" ? "windows" : "mmap"}`;
  const flags = [memory, ...(plan.tls ? installCertificate(scratch, plan.tls) : []), ...plan.args];
  if (plan.config !== undefined) flags.push(installConfig(scratch, plan.config));
  let { server, port } = await serveOnFreePort(cluster, flags);
  return {
    port,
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

async function initialise(cluster: Cluster, { args, password }: LocalPostgresPlan["initdb"]): Promise<void> {
  const passwordFile = join(cluster.scratch, "password");
  writePrivate(passwordFile, `${password}\n`);
  const initdb = await startProgram(cluster.scope, cluster, "initdb", [
    ...args,
    `--pgdata=${cluster.data}`,
    `--pwfile=${passwordFile}`,
    // The bundled ICU sorts much as the image's en_US does, and alike on every machine.
    ...["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en-US"],
  ]);
  await until(cluster, initdb, initdb.hasEnded);
  if (!initdb.succeeded()) throw initdb.failure();
  rmSync(passwordFile);
}

/** Writes the files of TLS, and gives the flags that name them. */
function installCertificate(folder: string, { certificate, key, ca }: NonNullable<LocalPostgresPlan["tls"]>): string[] {
  const flags = ["--ssl=on"];
  for (const [kind, content] of Object.entries({ cert: certificate, key, ca })) {
    if (content === undefined) continue;
    const file = join(folder, `${kind}.pem`);
    writePrivate(file, content);
    flags.push(`--ssl_${kind}_file=${file}`);
  }
  return flags;
}

/** Writes the file of settings, and gives the flag that names it. */
function installConfig(folder: string, config: string): string {
  const file = join(folder, "postgresql.conf");
  writePrivate(file, config);
  return `--config_file=${file}`;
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
  const server =
    process.platform === "win32"
      ? await startThroughPgCtl(cluster, [...flags, "-p", String(port)])
      : await startProgram(cluster.scope, cluster, "postgres", [...flags, "-D", cluster.data, "-p", String(port)]);
  // A login alone would not do: another server, with the same default password, may hold the port.
  await until(cluster, server, () => server.hasEnded() || isReady(cluster.data));
  if (server.hasEnded()) throw server.failure();
  return server;
}

function isReady(data: string): boolean {
  return /^ready\s*$/m.test(readIfThere(join(data, "postmaster.pid")));
}

async function until({ scope, timeout }: Cluster, program: Program, isDone: () => boolean): Promise<void> {
  // Unlike Date, this is out of reach of fake timers.
  const deadline = process.uptime() + timeout / 1000;
  while (!isDone()) {
    if (process.uptime() > deadline) {
      const message = `embeddedPostgres was not ready after ${timeout} ms. On a slow machine, raise \`timeout\`, or set FORMULAS_TIMEOUT.`;
      throw new FormulaError("WAIT_TIMEOUT", `${message}\n${program.output()}`, { output: program.output() });
    }
    await sleep(3, scope.signal);
  }
}
