import { type ChildProcess, spawn } from "node:child_process";
import { parse } from "node:path";
import { besideUs } from "../beside-us.ts";
import type { Cluster } from "../cluster/api.ts";
import { type Failure, failure } from "../cluster/failures.ts";
import type { Ports } from "./forwards.ts";

/** A message to the keeper: listen for a pod, close that when the pod has gone, or close it now. */
export type KeeperOrder =
  | { readonly order: "open"; readonly id: string; readonly cluster: Cluster; readonly ports: Ports }
  | { readonly order: "watch" | "close"; readonly id: string };

/** The answer to `open` and `close`. */
export interface KeeperAnswer {
  readonly id: string;
  readonly ports?: Ports;
  readonly failure?: Failure;
}

let keeper: ChildProcess | undefined;
const waiting = new Map<string, (answer: KeeperAnswer) => void>();

function startKeeper(): ChildProcess {
  const child = spawn(process.execPath, [besideUs("keeper.mjs")], {
    // In a session of its own, where Ctrl-C and a kill of our process group do not reach it.
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    windowsHide: true,
    cwd: parse(process.execPath).root,
    env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
  });
  const end = (): void => {
    if (keeper !== child) return;
    keeper = undefined;
    const message = "the process for the forwards of shared pods has ended";
    for (const [id, settle] of waiting) settle({ id, failure: { message } });
  };
  child.on("message", (answer: KeeperAnswer) => waiting.get(answer.id)?.(answer));
  child.on("error", end).on("exit", end).unref();
  return child;
}

/** Gives the keeper an order that has an answer. */
export async function askKeeper(order: KeeperOrder): Promise<Ports> {
  if (order.order === "open") keeper ??= startKeeper();
  if (!keeper) return {};
  const answer = await new Promise<KeeperAnswer>((resolve) => {
    waiting.set(order.id, resolve);
    tellKeeper(order);
  });
  waiting.delete(order.id);
  if (answer.failure) throw failure(answer.failure.message, answer.failure);
  return answer.ports ?? {};
}

/** Gives the keeper an order, if there is one. */
export function tellKeeper(order: KeeperOrder): void {
  keeper?.send(order, () => {});
}
