import { channel } from "node:diagnostics_channel";
import { resolve } from "node:path";

// A channel of Node's reaches the listeners of every copy of core.
const inputs = channel("formulas:init-input");

/** Tells the tools that watch for edits that `init` depends on this file or folder. */
export function announceInput(path: string): void {
  inputs.publish(resolve(path));
}

/** Calls `listener` with each file or folder that an `init` of this process reads, until the returned function is called. */
export function onInitInput(listener: (path: string) => void): () => void {
  const receive = (path: unknown): void => listener(path as string);
  inputs.subscribe(receive);
  return () => void inputs.unsubscribe(receive);
}
