// A request may be silent for good reasons, such as a long command. So a silent one makes us ping the engine, and
// fails only if the engine as a whole says nothing.
import type { Endpoint } from "../../engine.ts";
import { identify } from "./docker.ts";
import { unreachable } from "./failure.ts";

/** In ms: the silence after which we ping, and how long the ping may take. An engine that has hung gets less time. */
const LIMITS = { sound: { silence: 5000, ping: 15_000 }, hung: { silence: 200, ping: 2000 } };

interface Pulse {
  heard: number;
  hung: boolean;
  check?: Promise<void>;
}

const pulses = new Map<string, Pulse>();

function pulseOf({ url }: Endpoint): Pulse {
  const pulse = pulses.get(url) ?? { heard: 0, hung: false };
  pulses.set(url, pulse);
  return pulse;
}

/** Notes that the engine has answered something. */
export function heardFrom(endpoint: Endpoint): void {
  const pulse = pulseOf(endpoint);
  pulse.heard++;
  pulse.hung = false;
}

/** Calls `fail` if the engine hangs, until the returned function is called. */
export function watchForHang(endpoint: Endpoint, fail: (error: Error) => void): () => void {
  const pulse = pulseOf(endpoint);
  let timer: NodeJS.Timeout | undefined;
  async function look(): Promise<void> {
    pulse.check ??= ping(endpoint, pulse);
    await pulse.check;
    if (!timer) return;
    if (pulse.hung) fail(unreachable("it hangs, and does not even answer a ping", "ETIMEDOUT"));
    else timer = setTimeout(look, LIMITS.sound.silence);
  }
  timer = setTimeout(look, LIMITS[pulse.hung ? "hung" : "sound"].silence);
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}

async function ping(endpoint: Endpoint, pulse: Pulse): Promise<void> {
  const { heard } = pulse;
  const limit = new AbortController();
  // setImmediate lets an answer that came while this process was suspended be seen first.
  const timer = setTimeout(() => setImmediate(() => limit.abort()), LIMITS[pulse.hung ? "hung" : "sound"].ping);
  // A refusal is no hang: the requests that are open fail by themselves, or go on, as during a graceful shutdown.
  await identify(endpoint, limit.signal).catch(() => {});
  clearTimeout(timer);
  pulse.hung = limit.signal.aborted && pulse.heard === heard;
  pulse.check = undefined;
}
