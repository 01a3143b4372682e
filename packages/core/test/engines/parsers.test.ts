import { parseReference } from "@formulas/core/toolkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { classify } from "../../src/engine/docker/pull/failures.ts";
import { readFrames } from "../../src/engine/docker/thread/frames.ts";
import { formatReference } from "../../src/engine/image-names/reference.ts";

const seeded = { seed: 6, numRuns: 300 };
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const references = fc.record({
  registry: maybe(fc.stringMatching(/^(localhost|[a-z]{1,5}\.example|\[::1\]|127\.0\.0\.1)(:[1-9]\d{0,3})?$/)),
  path: fc.stringMatching(/^[a-z0-9]{1,5}((_|__|-{1,3})[a-z0-9]{1,5})?(\/[a-z0-9]{1,5}([._-][a-z0-9]{1,3})?){0,3}$/),
  tag: maybe(fc.stringMatching(/^\w[\w.-]{0,20}$/)),
  digest: maybe(fc.stringMatching(/^sha256:[0-9a-f]{64}$/)),
});

test("a reference comes apart into what it was made of", () => {
  fc.assert(
    fc.property(references, (parts) => void expect(parseReference(formatReference(parts))).toEqual(parts)),
    seeded,
  );
});

test("a changed reference is refused, or else nothing of it is lost", () => {
  fc.assert(
    fc.property(references, fc.nat(), fc.constantFrom(..." \n/:@.-_A#?é"), (parts, place, stray) => {
      const whole = formatReference(parts);
      const at = place % (whole.length + 1);
      const text = whole.slice(0, at) + stray + whole.slice(at);
      const parsed = parseReference(text);
      if (/[\s#?é]/.test(stray)) expect(parsed).toBeUndefined();
      else if (parsed) expect(formatReference(parsed)).toBe(text);
    }),
    seeded,
  );
});

const frames = fc.array(
  fc.record({ stream: fc.constantFrom("stdout", "stderr"), data: fc.uint8Array({ maxLength: 300 }) }),
);
const byByte = (list) => list.flatMap(({ stream, data }) => [...data].map((byte) => `${stream} ${byte}`));

function encode({ stream, data }) {
  const header = Buffer.from([stream === "stdout" ? 1 : 2, 0, 0, 0, 0, 0, 0, 0]);
  header.writeUInt32BE(data.length, 4);
  return Buffer.concat([header, data]);
}

async function read(bytes, sizes, tty) {
  async function* chunks() {
    for (let at = 0, n = 0; at < bytes.length; at += sizes[n++ % sizes.length])
      yield bytes.subarray(at, at + sizes[n % sizes.length]);
  }
  const all = [];
  for await (const batch of readFrames(chunks(), tty)) all.push(...batch);
  return byByte(all);
}

test("frames keep their bytes, streams and order however they are cut, and a terminal's bytes pass as they are", () =>
  fc.assert(
    fc.asyncProperty(frames, fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }), async (list, sizes) => {
      const bytes = Buffer.concat(list.map(encode));
      expect(await read(bytes, sizes, false)).toEqual(byByte(list));
      expect(await read(bytes, sizes, true)).toEqual(byByte([{ stream: "stdout", data: bytes }]));
      if (list.length > 0) await expect(read(bytes.subarray(0, -1), sizes, false)).rejects.toThrow("was cut");
    }),
    seeded,
  ));

test.each([
  ["received unexpected HTTP status: 503 Service Unavailable", "passing"],
  ['Get "https://registry.example/v2/": net/http: TLS handshake timeout', "passing"],
  ["toomanyrequests: Rate exceeded", "passing"],
  ["toomanyrequests: You have reached your pull rate limit.", "limit"],
  ["manifest for acme/timeout:500 not found: manifest unknown", "absent"],
  ["pull access denied for acme/timeout, repository does not exist or may require 'docker login'", "refused"],
  ['Get "https://registry.example/v2/": dial tcp: lookup registry.example: no such host', "other"],
  ["could not unpack acme/timeout", "other"],
])("a pull that fails with %j counts as %s", (words, kind) => {
  expect(classify(words, "acme/timeout")).toBe(kind);
});
