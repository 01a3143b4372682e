import { notice } from "../base/debug.ts";
import { reasonOf } from "../base/errors/wrapping.ts";
import { sleep } from "../base/time/clock.ts";
import type { Control } from "./control.ts";
import { followLines } from "./logs.ts";

/** Feeds a container's log to `onLog`, without keeping the process alive. */
export interface LogFeed {
  /** Follows the container's present run. */
  follow(control: Control): void;
  /** Ends the feed. With `drain`, the lines of a container that has stopped are delivered first. */
  end(drain: boolean): Promise<void>;
}

export function logFeed(onLog: (line: string) => void): LogFeed {
  const ending = new AbortController();
  const runs: Promise<void>[] = [];
  let warned = false;

  async function deliver(control: Control): Promise<void> {
    for await (const lines of followLines(control, control.logsSince(), { signal: ending.signal, background: true })) {
      for (const line of lines) {
        try {
          onLog(line);
        } catch (error) {
          if (!warned) notice(`onLog threw: ${reasonOf(error)}`);
          warned = true;
        }
      }
    }
  }

  return {
    follow: (control) => void runs.push(deliver(control).catch(() => {})),
    async end(drain) {
      if (drain) await Promise.race([Promise.all(runs), sleep(20_000, ending.signal).catch(() => {})]);
      ending.abort();
    },
  };
}
