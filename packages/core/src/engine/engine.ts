import { existsSync } from "node:fs";
import { FormulaError } from "../errors/formula-error.ts";
import { reasonOf } from "../errors/wrapping.ts";
import { debug } from "../report/debug.ts";
import { variable } from "../state/settings.ts";
import { type Client, clientFor } from "./client.ts";
import { type Candidate, candidates } from "./discovery.ts";
import { type Endpoint, socketPath } from "./endpoint.ts";

/** A container engine that has answered. */
export interface Engine extends Client {
  readonly endpoint: Endpoint;
  /** How it was found. */
  readonly source: string;
  /** Whether it runs on another machine, which cannot see our files. */
  readonly remote: boolean;
  /** The address at which this process reaches published ports. */
  readonly host: string;
  /** The engine's address to publish them on; empty for all. */
  readonly bindAddress: string;
  /** The environment in which the `docker` command talks to this engine. */
  commandEnv(): NodeJS.ProcessEnv;
}

const found = new Map<string, Promise<Engine>>();

/** Finds the engine, or throws `ENGINE_UNAVAILABLE` with each place that was tried. */
export function findEngine(): Promise<Engine> {
  const places = candidates();
  const host = variable("FORMULAS_HOST") ?? variable("TESTCONTAINERS_HOST_OVERRIDE");
  const key = JSON.stringify([places, host]);
  let engine = found.get(key);
  if (!engine) {
    engine = firstToAnswer(places, host);
    found.set(key, engine);
    engine.catch(() => found.delete(key));
  }
  return engine;
}

async function firstToAnswer(places: readonly Candidate[], host: string | undefined): Promise<Engine> {
  const tried: string[] = [];
  let cause: unknown;
  for (const { endpoint, source } of places) {
    try {
      if (endpoint.url.startsWith("unix://") && !existsSync(socketPath(endpoint) ?? ""))
        throw new Error("no such socket");
      const client = clientFor(endpoint);
      const { apiVersion } = await client.call("ping", {}, { patience: 5000 });
      debug(`engine: ${endpoint.url} (${source}), API ${apiVersion}`);
      const remote = socketPath(endpoint) === undefined;
      const address = host ?? (remote ? new URL(endpoint.url).hostname : "127.0.0.1");
      const bindAddress = address === "127.0.0.1" ? address : "";
      const commandEnv = (): NodeJS.ProcessEnv => ({ ...process.env, DOCKER_HOST: endpoint.url });
      return { ...client, endpoint, source, remote, host: address, bindAddress, commandEnv };
    } catch (error) {
      cause = (error as Error).cause ?? error;
      tried.push(`  ${endpoint.url} (${source}): ${reasonOf(cause)}`);
    }
  }
  const remedy = "Start Docker or Podman, or set DOCKER_HOST to where it listens.";
  throw new FormulaError("ENGINE_UNAVAILABLE", `No container engine answered. Tried:\n${tried.join("\n")}\n${remedy}`, {
    cause,
  });
}
