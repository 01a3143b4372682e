// The keeper: a detached process with the forwards of pods that outlive the process which made them. So all holders of
// a share, and their guards, have one address for it. It ends when those pods have gone, and renews no lease.
import { toFailure } from "../cluster/failures.ts";
import { loginTo } from "../cluster/login.ts";
import { watchPod } from "../pods/watch.ts";
import { openForwards } from "./forwards.ts";
import type { KeeperAnswer, KeeperOrder } from "./keeper-client.ts";

const pods = new Map<string, { watch(): void; close(): void }>();

async function open({ cluster, id, ports }: KeeperOrder & { order: "open" }): Promise<Pick<KeeperAnswer, "ports">> {
  const forwards = await openForwards(cluster, id, ports);
  const closed = new AbortController();
  let isWatched = false;
  function close(): void {
    closed.abort();
    forwards.close();
    pods.delete(id);
    endIfIdle();
  }
  async function watch(): Promise<void> {
    if (isWatched) return;
    isWatched = true;
    for await (const _ of watchPod(cluster, id, closed.signal));
  }
  pods.set(id, { close, watch: () => void watch().catch(close) });
  // The client library loads while the pod starts, and not before this answer has left.
  setTimeout(() => loginTo(cluster.place).catch(() => {}), 10);
  return { ports: forwards.ports };
}

function endIfIdle(): void {
  if (pods.size === 0 && !process.connected) process.exit(0);
}

process.title = "formulas-forwards";
process.on("message", async (message: KeeperOrder & { readonly call: number }) => {
  const { id, call } = message;
  if (message.order !== "open") pods.get(id)?.[message.order]();
  const result = message.order === "open" && (await open(message).catch((error) => ({ failure: toFailure(error) })));
  if (process.connected) process.send?.({ call, ...result } satisfies KeeperAnswer, () => {});
  else pods.get(id)?.watch();
});
process.on("disconnect", () => {
  for (const pod of pods.values()) pod.watch();
  endIfIdle();
});
