import { type ChildProcess, spawn } from "node:child_process";
import { mkdirSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { debug } from "../../base/debug.ts";
import { systemCode } from "../../base/errors/wrapping.ts";
import { mask } from "../../base/secrets/mask.ts";
import { reveal, type Secret } from "../../base/secrets/secret.ts";
import { after } from "../../base/time/clock.ts";
import { explainIfSlow } from "../../base/time/long-wait.ts";
import { toLines } from "../../container/output.ts";
import type { Engine } from "../../engine/engine.ts";
import { requireFeatures } from "../../engine/features.ts";
import type { Frame } from "../../engine/pieces.ts";
import { uniqueSuffix } from "../../formula/identity.ts";
import type { Scope } from "../../formula/types.ts";
import { processStamp } from "../../lifetime/owners/stamp.ts";
import { removeWith } from "../../lifetime/removal.ts";
import { commandMissing, pluginMissing } from "./missing.ts";
import { transcript } from "./transcript.ts";

/** One run of the `docker` command. */
export interface DockerCommand {
  readonly args: readonly string[];
  /** A folder that exists. */
  readonly cwd?: string;
  /** Variables beside this process's. They cannot point it at another engine. */
  readonly env?: Readonly<Record<string, string | Secret>>;
  /** Variables of this process that it must not inherit. */
  readonly unset?: readonly string[];
  readonly stdin?: string;
  /** When to end it, in ms. */
  readonly timeout: number;
  /** Says that its standard output is data, to be kept unmasked and apart from `output`. */
  readonly data?: boolean;
  /** Gives it a temporary folder of its own, which goes when it ends. Buildx leaves files in the usual one. */
  readonly ownTempFolder?: boolean;
  /** Called with each line of `output`. If it throws, the command is ended and that error thrown. */
  readonly onLine?: (line: string) => void;
}

/** How the command ended. A failure is a result, not an error. */
export interface DockerResult {
  /** `undefined` if a signal ended it. */
  readonly exitCode: number | undefined;
  readonly timedOut: boolean;
  /** What it wrote, with secrets masked. Of more than 8 MiB, the middle is left out. */
  readonly output: string;
  /** Its standard output, if that is `data`. */
  readonly data: string;
}

const DATA_LIMIT = 128 * 1024 * 1024;
const ENGINE_VARIABLES = ["DOCKER_HOST", "DOCKER_CONTEXT", "DOCKER_TLS", "DOCKER_TLS_VERIFY", "DOCKER_CERT_PATH"];

/**
 * Runs `docker` against `engine`. The time-out, an abort and the owner's death each end it with its plugins, and it has
 * ended before anything that `scope` acquired earlier is released.
 */
export async function runDocker(scope: Scope, engine: Engine, command: DockerCommand): Promise<DockerResult> {
  requireFeatures(engine, "Compose and builds", ["the docker command"]);
  if (!command.ownTempFolder) return run(scope, engine, command);
  const path = join(tmpdir(), `formulas-docker-${uniqueSuffix()}`);
  const unregister = removeWith(scope, { kind: "directory", path });
  mkdirSync(path, { mode: 0o700 });
  const variable = process.platform === "win32" ? "TMP" : "TMPDIR";
  try {
    return await run(scope, engine, { ...command, env: { ...command.env, [variable]: path } });
  } finally {
    // A failure is left for the stop to report.
    await rm(path, { recursive: true, force: true }).then(unregister, () => {});
  }
}

async function run(scope: Scope, engine: Engine, command: DockerCommand): Promise<DockerResult> {
  const { args, cwd, stdin, onLine } = command;
  const { signal } = scope;
  signal.throwIfAborted();
  debug(`docker ${args.join(" ")}`);
  const own = engine.commandEnv();
  const given = Object.fromEntries(Object.entries(command.env ?? {}).map(([name, value]) => [name, reveal(value)]));
  const unset = Object.fromEntries((command.unset ?? []).map((name) => [name, undefined]));
  const env = { ...own, ...unset, ...given, ...Object.fromEntries(ENGINE_VARIABLES.map((name) => [name, own[name]])) };
  // In a group of its own, since a plugin is a further process that outlives a killed `docker`.
  const child = spawn("docker", args, { cwd, env, detached: process.platform !== "win32", windowsHide: true });
  if (child.pid === undefined) {
    const error = await new Promise((resolve) => child.on("error", resolve));
    throw ["ENOENT", "EACCES"].includes(systemCode(error) ?? "") ? commandMissing(error) : error;
  }
  const unregister = removeWith(scope, { kind: "process", stamp: processStamp(child.pid), group: true });
  let running = true;
  let timedOut = false;
  const closed = new Promise<number | null>((resolve) => child.on("close", resolve)).finally(() => {
    running = false;
  });
  const end = (): void => void (running && endGroup(child));
  const cancel = after(command.timeout, () => {
    timedOut = true;
    end();
  });
  signal.addEventListener("abort", end);
  child.stdin.on("error", () => {}).end(stdin);

  const output = transcript();
  let lastLine = "";
  async function record(stream: Readable): Promise<string> {
    for await (const lines of toLines(framesOf(stream))) {
      for (const line of lines) {
        output.add(line);
        lastLine = line.trim() || lastLine;
        onLine?.(mask(line));
      }
    }
    return "";
  }
  const reading = Promise.all([command.data ? gather(child.stdout) : record(child.stdout), record(child.stderr)]);
  scope.defer(() => {
    end();
    return Promise.allSettled([reading, closed]);
  });
  try {
    const [data] = await explainIfSlow(
      reading,
      () => `\`docker ${args[0]}\`. Its last line: ${lastLine || "none yet"}`,
    );
    const exitCode = (await closed) ?? undefined;
    signal.throwIfAborted();
    const result = { exitCode, timedOut: timedOut && exitCode !== 0, output: output.text(), data };
    const missing = exitCode === 0 ? undefined : pluginMissing(args, result.output);
    if (missing) throw missing;
    return result;
  } finally {
    end();
    await closed;
    cancel();
    signal.removeEventListener("abort", end);
    unregister();
  }
}

function endGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  if (process.platform === "win32") {
    spawn("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore", windowsHide: true }).on("error", () => {});
    return;
  }
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // It ended in the meantime.
  }
}

async function* framesOf(stream: Readable): AsyncGenerator<Frame[]> {
  for await (const data of stream) yield [{ stream: "stdout", data }];
}

async function gather(stream: Readable): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > DATA_LIMIT) throw new Error("the docker command wrote more than 128 MiB");
  }
  return Buffer.concat(chunks).toString();
}
