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

/** The answer to an order, which came with this number. */
export interface KeeperAnswer {
  readonly call: number;
  readonly ports?: Ports;
  readonly failure?: Failure;
}

let keeper: ChildProcess | undefined;
const waiting = new Map<number, (answer: KeeperAnswer) => void>();
let lastCall = 0;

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
    for (const [call, settle] of waiting) settle({ call, failure: { message } });
  };
  child.on("message", (answer: KeeperAnswer) => waiting.get(answer.call)?.(answer));
  child.on("error", end).on("exit", end).unref();
  return child;
}

/** Gives the keeper an order, and resolves when it has been carried out. */
export async function askKeeper(order: KeeperOrder): Promise<Ports> {
  if (order.order === "open") keeper ??= startKeeper();
  if (!keeper) return {};
  const call = ++lastCall;
  const answer = await new Promise<KeeperAnswer>((resolve) => {
    waiting.set(call, resolve);
    // If this fails, the keeper has ended, which settles the call.
    keeper?.send({ ...order, call }, () => {});
  });
  waiting.delete(call);
  if (answer.failure) throw failure(answer.failure.message, answer.failure);
  return answer.ports ?? {};
}
