import type { Started } from "@formulas/core";

/** One start, made when it is first asked for and stopped when its last holder lets go. */
export interface Lease<Output = object> {
  /** Starts it, or gives the start that was made. A failure is remembered, so that it is waited for only once. */
  output(): Promise<Output>;
  /** Keeps it from being stopped while `work` runs. This does not start it. */
  hold(work: () => Promise<unknown>): Promise<void>;
}

/** A lease of what `start` gives. */
export function lease<Output>(start: () => Promise<Started<Output>>): Lease<Output> {
  let starting: Promise<Started<Output>> | undefined;
  let holders = 0;
  return {
    output: () => (starting ??= start()),
    async hold(work) {
      holders++;
      try {
        await work();
      } finally {
        const started = --holders === 0 && (await starting?.catch(() => undefined));
        if (started) {
          starting = undefined;
          await started.stop();
        }
      }
    },
  };
}
