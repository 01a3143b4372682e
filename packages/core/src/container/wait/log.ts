import { ifMissing } from "../../engine/errors.ts";
import { controlOf } from "../control.ts";
import { followLines } from "../logs.ts";
import type { Wait } from "../types.ts";
import { condition, DIED, type Watch, whileAlive } from "./condition.ts";
import { matches, quote } from "./matching.ts";

/** Waits for lines in the log of the container's present run. */
export function logged(pattern: string | RegExp, times: number): Wait<never> {
  return condition(`the log line ${quote(pattern)}`, [], times, async (watch, note) => {
    const report = (count: number): void =>
      note(times === 1 ? "it has not appeared" : `it has appeared ${count} of ${times} times`);
    report(0);
    // The log is read to its end even if the container dies, so a line that came just before always counts.
    if (await count(watch, pattern, times, report).catch(ifMissing)) return;
    const { engine } = controlOf(watch.container);
    const state = await engine.containers.state(watch.container.id, { signal: watch.signal }).catch(ifMissing);
    if (!state?.running) throw DIED;
    // It has closed its output, or is about to exit.
    await whileAlive(watch, () => new Promise(() => {}));
  });
}

async function count(
  { container, signal }: Watch,
  pattern: string | RegExp,
  times: number,
  report: (count: number) => void,
): Promise<boolean> {
  const control = controlOf(container);
  let seen = 0;
  for await (const lines of followLines(control, control.logsSince(), { signal })) {
    seen += lines.filter((line) => matches(line, pattern)).length;
    if (seen >= times) return true;
    report(seen);
  }
  return false;
}
