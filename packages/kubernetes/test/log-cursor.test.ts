import fc from "fast-check";
import { expect, test } from "vitest";
import { logCursor } from "../src/pods/log-cursor.ts";

const START = Date.UTC(2026, 0, 1);
const line = fc.record({ pause: fc.nat(700), text: fc.string({ unit: "grapheme", maxLength: 8 }) });

test("a log that breaks anywhere, and comes in any pieces, is read once and whole", () => {
  const inputs = [
    fc.array(line, { maxLength: 12 }),
    fc.array(fc.nat(300)),
    fc.integer({ min: 1, max: 50 }),
    fc.nat(1500),
  ];
  const property = fc.property(...inputs, (given, breaks, size, skipped) => {
    let time = START;
    const lines = given.map(({ pause, text }) => {
      time += pause;
      return { time, text: `${text.replaceAll("\n", "")}\n` };
    });
    const since = skipped && START + skipped;
    const cursor = logCursor(since);
    const taken = [];
    for (const limit of [...breaks, Number.POSITIVE_INFINITY]) {
      const from = Date.parse(cursor.rewind()) || 0;
      const stamped = lines
        .filter((one) => one.time >= from)
        .map((one) => `${new Date(one.time).toISOString().replace("Z", "123456Z")} ${one.text}`);
      const sent = Buffer.from(stamped.join("")).subarray(0, limit);
      for (let at = 0; at < sent.length; at += size) taken.push(cursor.take(sent.subarray(at, at + size)));
    }
    expect(Buffer.concat(taken).toString()).toBe(lines.flatMap((one) => (one.time >= since ? one.text : [])).join(""));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
