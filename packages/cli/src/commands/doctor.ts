import type { Invocation } from "../arguments.ts";
import type { Check } from "../doctor/check.ts";
import { engineChecks } from "../doctor/engine.ts";
import { projectChecks, settingsCheck } from "../doctor/project.ts";
import { paint, print, printJson } from "../terminal.ts";

const colours = { ok: "green", warning: "yellow", failed: "red" } as const;
const STATUS_WIDTH = 9;
const NAME_WIDTH = 12;

/** `formulas doctor`. It fails if any check does; warnings do not count. */
export async function doctor(invocation: Invocation): Promise<number> {
  const { json } = invocation.options;
  const results: Check[] = [];
  for await (const result of checks(invocation)) {
    results.push(result);
    if (!json) print(line(result));
  }
  if (json) printJson(results);
  return results.some(({ status }) => status === "failed") ? 1 : 0;
}

async function* checks(invocation: Invocation): AsyncGenerator<Check> {
  yield settingsCheck();
  yield* engineChecks();
  yield* projectChecks(invocation);
}

function line({ name, status, detail }: Check): string {
  const indented = detail.replaceAll("\n", `\n${" ".repeat(STATUS_WIDTH + NAME_WIDTH)}`);
  return paint(colours[status], status.padEnd(STATUS_WIDTH)) + name.padEnd(NAME_WIDTH) + indented;
}
