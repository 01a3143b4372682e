import { resolve } from "node:path";
import { loadCache, mask, notice, saveCache } from "@formulas/core/toolkit";
import type { Invocation } from "../arguments.ts";
import { print, printJson } from "../terminal.ts";

/** `formulas cache`. A cache only saves time, so what is passed over is no failure. */
export async function cache({ operands: [action, path = ""], options }: Invocation): Promise<number> {
  const folder = resolve(path);
  const isSave = action === "save";
  const transfers = await (isSave ? saveCache(folder, { withSecrets: options["with-secrets"] }) : loadCache(folder));
  const reasons = transfers.flatMap(({ formula, passedOver }) => (passedOver ? [`${formula}: ${passedOver}`] : []));
  for (const reason of new Set(reasons)) notice(`passed over a warm start of ${reason}`);

  const count = transfers.length - reasons.length;
  if (options.json) printJson(transfers.map((one) => ({ ...one, passedOver: one.passedOver && mask(one.passedOver) })));
  else print(`${isSave ? "Saved" : "Loaded"} ${count || "no"} warm start${count === 1 ? "" : "s"}.`);
  return 0;
}
