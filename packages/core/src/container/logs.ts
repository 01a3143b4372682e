import { FormulaError } from "../base/errors/formula-error.ts";
import type { CallOptions } from "../engine/docker/client.ts";
import type { Frame } from "../engine/docker/thread/frames.ts";
import type { Control } from "./control.ts";
import { OUTPUT_LIMIT, toLines } from "./output.ts";

interface Query {
  readonly follow?: boolean;
  readonly tail?: number;
  readonly since?: string;
}

function frames(control: Control, query: Query, options: CallOptions): AsyncIterable<Frame[]> {
  const { Id, Config } = control.inspection();
  return control.engine.stream("logs", { id: Id, tty: Config.Tty, ...query }, options);
}

/** The lines of a container's log, in batches, until it stops. */
export function followLines(
  control: Control,
  since: string | undefined,
  options: CallOptions,
): AsyncIterable<string[]> {
  return toLines(frames(control, { follow: true, since }, options));
}

/** A container's log so far. */
export async function readLog(control: Control, query: Query = {}): Promise<string> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const batch of frames(control, query, { patience: 60_000 })) {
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
