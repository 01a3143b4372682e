import { mask } from "../../base/secrets/mask.ts";

/** How many characters are kept of the beginning and of the end of a command's output. */
const HEAD = 1024 * 1024;
const TAIL = 7 * 1024 * 1024;

/** A command's output, in bounded memory. */
export interface Transcript {
  add(line: string): void;
  /** All of it with secrets masked, or its beginning and end if there was too much. */
  text(): string;
}

export function transcript(): Transcript {
  const head: string[] = [];
  let tail: string[] = [];
  let headSize = 0;
  let tailSize = 0;
  let first = 0;
  let dropped = 0;
  return {
    add(line) {
      if (headSize < HEAD) {
        head.push(line);
        headSize += line.length + 1;
        return;
      }
      tail.push(line);
      for (tailSize += line.length + 1; tailSize > TAIL; dropped++) tailSize -= (tail[first++] ?? "").length + 1;
      if (first > tail.length / 2) [tail, first] = [tail.slice(first), 0];
    },
    text: () => mask(head.concat(dropped > 0 ? [`… ${dropped} lines left out …`] : [], tail.slice(first)).join("\n")),
  };
}

/** The last `limit` lines of some output, set off for an error's message. */
export function quoteOutput(output: string, limit = 200): string {
  const lines = mask(output).trimEnd().split(/\r?\n/);
  const shown = lines.slice(-limit).map((line) => `  | ${line.length > 1000 ? `${line.slice(0, 1000)}…` : line}`);
  const note = `  (${lines.length - limit} earlier lines are in the error's details.output)`;
  return (lines.length > limit ? [note, ...shown] : shown).join("\n");
}
