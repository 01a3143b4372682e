import { types } from "node:util";
import { FormulaError } from "../base/errors/formula-error.ts";
import { readOption, rule } from "../base/options/rules.ts";
import type { CallOptions, LogQuery } from "../engine/engine.ts";
import { requireFeatures } from "../engine/features.ts";
import type { Control } from "./control.ts";
import { OUTPUT_LIMIT, toLines } from "./output.ts";

export const dateRule = rule.instance("a Date", (value) => types.isDate(value) && !Number.isNaN(value.getTime()));

/** The part of a query for a user's `since`. */
export function sinceDate({ engine }: Control, caller: string, since: Date | undefined): LogQuery {
  if (since === undefined) return {};
  requireFeatures(engine, caller, ["logs since a time"]);
  return { sinceTime: readOption(dateRule, since, `${caller}: since`).getTime() };
}

/** The lines of a container's log, in batches, until it stops. */
export function followLines(
  control: Control,
  since: string | undefined,
  options: CallOptions,
): AsyncIterable<string[]> {
  return toLines(control.engine.containers.logs(control.state(), { follow: true, since }, options));
}

/** A container's log so far. */
export async function readLog(control: Control, query: LogQuery = {}): Promise<string> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const batch of control.engine.containers.logs(control.state(), query)) {
    for (const { data } of batch) {
      parts.push(data);
      size += data.length;
    }
    if (size > OUTPUT_LIMIT) {
      throw new FormulaError(
        "CONTAINER_FAILED",
        "The log is over 256 MiB.\nRead its end with logs({ tail }), or stream it with follow().",
      );
    }
  }
  return Buffer.concat(parts).toString();
}
