// node:test waits until a file's process has nothing left to do, and an app's pool or poller is never done.
import { pathToFileURL } from "node:url";
import { type Services, trackLeftovers } from "@formulas/runner/worker";

/** Ends what the app has left running, once the file has loaded and no test is under way. */
interface Ending {
  begin(): Promise<void>;
  /** Begins as soon as `condition` holds. */
  beginIf(condition: () => boolean): void;
}

// Kept now, as a test may fake them.
const { setInterval, clearInterval } = globalThis;
const POLL = 20;

export function endOfFile(services: Services, isBusy: () => boolean): Ending {
  const leftovers = trackLeftovers(globalThis);

  async function end(): Promise<void> {
    await services.closeClients();
    leftovers.end(services.ports);
  }

  async function begin(): Promise<void> {
    // The `after` hooks run early if the file still awaits something at its top level, and more tests may follow.
    await loaded().catch(() => {});
    once(() => !isBusy(), end);
  }

  // A file that fails while it loads has no hooks run.
  process.on("uncaughtExceptionMonitor", () => void loaded().catch(begin));
  return { begin, beginIf: (condition) => once(condition, begin) };
}

function once(condition: () => boolean, action: () => unknown): void {
  const timer = setInterval(() => {
    if (!condition()) return;
    clearInterval(timer);
    action();
  }, POLL).unref();
}

/** Settles as the loading of the test file does. Node has it in its cache, so it does not run twice. */
async function loaded(): Promise<void> {
  const [, file] = process.argv;
  if (file) await import(pathToFileURL(file).href);
}
