// A request may be silent for good reasons, such as a long command. So a silent one makes us ping the engine, and
// fails only if the engine as a whole says nothing.
import type { Endpoint } from "../../engine.ts";
import { identify } from "./docker.ts";
import { unreachable } from "./failure.ts";

/** In ms: the silence after which we ping, and how long the ping may take. An engine that has hung gets less time. */
const LIMITS = { sound: { silence: 5000, ping: 15_000 }, hung: { silence: 200, ping: 2000 } };

interface Health {
  heard: number;
  hung: boolean;
  check?: Promise<void>;
}

const healthByUrl = new Map<string, Health>();

function healthOf({ url }: Endpoint): Health {
  const health = healthByUrl.get(url) ?? { heard: 0, hung: false };
  healthByUrl.set(url, health);
  return health;
}

/** Notes that the engine has answered something. */
export function heardFrom(endpoint: Endpoint): void {
  const health = healthOf(endpoint);
  health.heard++;
  health.hung = false;
}

/** Calls `fail` if the engine hangs, until the returned function is called. */
export function watchForHang(endpoint: Endpoint, fail: (error: Error) => void): () => void {
  const health = healthOf(endpoint);
  let timer: NodeJS.Timeout | undefined;
  async function look(): Promise<void> {
    health.check ??= ping(endpoint, health);
    await health.check;
    if (!timer) return;
    if (health.hung) fail(unreachable("it hangs, and does not even answer a ping", "ETIMEDOUT"));
    else timer = setTimeout(look, LIMITS.sound.silence);
  }
  timer = setTimeout(look, LIMITS[health.hung ? "hung" : "sound"].silence);
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}

async function ping(endpoint: Endpoint, health: Health): Promise<void> {
  const { heard } = health;
  const limit = new AbortController();
  // setImmediate lets an answer that came while this process was suspended be seen first.
  const timer = setTimeout(() => setImmediate(() => limit.abort()), LIMITS[health.hung ? "hung" : "sound"].ping);
  // A refusal is no hang: the requests that are open fail by themselves, or go on, as during a graceful shutdown.
  await identify(endpoint, limit.signal).catch(() => {});
  clearTimeout(timer);
  health.hung = limit.signal.aborted && health.heard === heard;
  health.check = undefined;
}
