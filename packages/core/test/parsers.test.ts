import { container } from "@formulas/core";
import { formatUrl } from "@formulas/core/service";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toLines } from "../src/container/output.ts";

const seeded = { seed: 1, numRuns: 300 };

function accepts(port) {
  try {
    return Boolean(container({ image: "busybox", ports: [port] }));
  } catch (error) {
    expect(error.code).toBe("INVALID_OPTION");
    return false;
  }
}

test("a port is accepted exactly when its number is in range and its protocol is known", () => {
  const numbers = fc.oneof(fc.integer({ min: -5, max: 70_000 }), fc.constantFrom(0, 1, 65_535, 65_536, 1.5));
  const property = fc.property(
    numbers,
    fc.constantFrom("tcp", "udp", "sctp", "TCP", "", "tcp/"),
    (number, protocol) => {
      const inRange = Number.isInteger(number) && number >= 1 && number <= 65_535;
      expect(accepts(number)).toBe(inRange);
      expect(accepts({ container: `${number}/${protocol}` })).toBe(inRange && ["tcp", "udp"].includes(protocol));
    },
  );
  fc.assert(property, seeded);
});

test("lines come out whole, however their bytes are cut and whatever the other stream sends between them", async () => {
  const lines = fc.array(fc.string({ unit: "grapheme" }).map((text) => `>${text}`));
  const property = fc.asyncProperty(
    lines,
    fc.constantFrom("\n", "\r\n"),
    fc.integer({ min: 1, max: 9 }),
    async (sent, end, size) => {
      const bytes = Buffer.from(sent.join(end));
      async function* frames() {
        for (let at = 0; at < bytes.length; at += size) {
          yield [
            { stream: "stdout", data: bytes.subarray(at, at + size) },
            { stream: "stderr", data: Buffer.from("noise\n") },
          ];
        }
      }
      const received = [];
      for await (const batch of toLines(frames())) received.push(...batch);
      expect(received.filter((line) => line !== "noise")).toEqual(sent);
    },
  );
  await fc.assert(property, seeded);
});

test("any user, password and database come back out of a URL", () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 }).filter((value) => !/^\.+$/.test(value));
  const property = fc.property(text, text, text, (username, password, path) => {
    const url = new URL(formatUrl("db", { host: "::1", port: 1, username, password, path }));
    expect([url.username, url.password, url.pathname.slice(1)].map(decodeURIComponent)).toEqual([
      username,
      password,
      path,
    ]);
    expect(url.host).toBe("[::1]:1");
  });
  fc.assert(property, seeded);
});
