import { notice } from "@formulas/core/toolkit";
import { resetServices } from "@formulas/runner";
import type { Invocation } from "../arguments.ts";
import { print, printJson } from "../terminal.ts";

/** `formulas reset`. */
export async function reset({ options: { pid, json } }: Invocation): Promise<number> {
  const reach = await resetServices(pid ? { pid: Number(pid) } : {});
  for (const { name, reason } of reach.leftAlone) notice(`${name} is left alone: ${reason}`);
  if (json) printJson(reach);
  else print(`Reset ${reach.reset.join(", ")}.`);
  return 0;
}
