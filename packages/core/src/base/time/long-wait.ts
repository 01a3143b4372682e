import { notice } from "../debug.ts";
import { after } from "./clock.ts";

/** Settles as `work` does. If that takes over `ms`, it says what it is waiting for, and again each time `ms` doubles. */
export async function explainIfSlow<T>(work: Promise<T>, waitingFor: () => string, ms = 30_000): Promise<T> {
  let cancel: () => void;
  function remind(waited: number, pause: number): void {
    cancel = after(pause, () => {
      notice(`still waiting after ${(waited + pause) / 1000} s for ${waitingFor()}`);
      remind(waited + pause, waited + pause);
    });
  }
  remind(0, ms);
  return work.finally(() => cancel());
}
