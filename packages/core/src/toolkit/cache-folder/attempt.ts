import { reasonOf } from "../../base/errors/wrapping.ts";
import { runScope } from "../../formula/scope.ts";
import type { Scope } from "../../formula/types.ts";
import { processOwner } from "../../lifetime/guard-client.ts";
import type { Entry } from "../../service/warm-starts/entries.ts";
import type { Transfer } from "./manifest.ts";

/** Saves or loads one warm start. A failure passes it over, and leaves nothing behind. */
export async function attempt(
  { name, bytes }: Pick<Entry, "name" | "bytes">,
  work: (scope: Scope) => Promise<void>,
): Promise<Transfer> {
  const { output: passedOver, release } = await runScope(name, { owner: processOwner(false) }, (scope) =>
    work(scope).then(() => undefined, reasonOf),
  );
  await release();
  return { formula: name, bytes, passedOver };
}
