import { realpathSync } from "node:fs";
import { debug } from "../../base/debug.ts";
import { FormulaError, isFormulaError } from "../../base/errors/formula-error.ts";
import { systemCode, toFormulaError } from "../../base/errors/wrapping.ts";
import { whyNoPrograms } from "../../base/programs.ts";
import type { Engine } from "../engine.ts";
import { clientFor, THREAD_ENDED } from "./client.ts";
import { type Candidate, candidates, commandEnv } from "./discovery.ts";
import { dockerAt } from "./docker.ts";
import { socketPath } from "./endpoint.ts";
import { findJob } from "./job.ts";
import { hostOverride, reachOf } from "./reach.ts";
import { cannotAsk, type FailedAttempt, unavailable } from "./unavailable.ts";

const found = new Map<string, Promise<Engine>>();

/** Finds Docker or Podman, or throws `ENGINE_UNAVAILABLE` with each place that was tried. */
export async function findDocker(): Promise<Engine> {
  const obstacle = whyNoPrograms();
  if (obstacle) throw new FormulaError("ENGINE_UNAVAILABLE", obstacle);
  const places = candidates();
  const override = hostOverride();
  const key = JSON.stringify([places, override]);
  let engine = found.get(key);
  if (!engine) {
    engine = firstToAnswer(places, override);
    found.set(key, engine);
    engine.catch(() => found.delete(key));
  }
  return engine;
}

async function firstToAnswer(places: readonly Candidate[], override: string | undefined): Promise<Engine> {
  const attempts: FailedAttempt[] = [];
  const failures = new Map<string, unknown>();
  for (const place of places) {
    const { endpoint, source } = place;
    const client = clientFor(endpoint);
    let target = endpoint.url;
    try {
      // A missing socket costs no thread, and one that several paths link to is asked once.
      if (target.startsWith("unix://")) target = realpathSync(socketPath(endpoint) ?? "");
      if (failures.has(target)) throw failures.get(target);
      // An engine that is started by its socket, or woken, takes some seconds.
      const { apiVersion } = await client.call(
        "ping",
        {},
        { idleTimeout: target.startsWith("ssh://") ? 30_000 : 10_000 },
      );
      debug(`engine: ${endpoint.url} (${source}), API ${apiVersion}`);
    } catch (error) {
      // These say nothing about the engine, which may well be running.
      if (systemCode(error) === "ERR_ACCESS_DENIED" || systemCode(error) === THREAD_ENDED)
        throw cannotAsk(place, error);
      failures.set(target, error);
      attempts.push({ place, cause: isFormulaError(error) ? error.cause : error });
      continue;
    }
    const [reach, job] = await Promise.all([reachOf(client, endpoint, override), findJob(client)]).catch((error) => {
      throw toFormulaError(error, "ENGINE_UNAVAILABLE", `The engine at ${endpoint.url} does not describe itself`);
    });
    debug(`engine: ports are published on ${reach.bindAddress || "all addresses"}, and reached at ${reach.host}`);
    if (job) debug(`engine: this process runs in its container ${job.containers[0]?.id.slice(0, 12)}`);
    return { ...dockerAt(endpoint), ...reach, job, source, unsupported: {}, commandEnv: () => commandEnv(place) };
  }
  throw unavailable(attempts);
}
