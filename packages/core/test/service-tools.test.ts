// What `@formulas/core/service` gives to formulas whose servers speak HTTP.
import { once } from "node:events";
import { createServer } from "node:net";
import { setImmediate as turn } from "node:timers/promises";
import { httpCall, loadClient, readXml } from "@formulas/core/service";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { failure } from "../../../tools/testing/index.ts";

const seeded = { seed: 18, numRuns: 60 };

/** A double of a server, which hands each connection to `answer` once it has a request. */
async function serve(answer) {
  const server = createServer({ noDelay: true }, (socket) =>
    socket.on("error", () => {}).once("data", () => answer(socket)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

test("an answer is read whole in any framing and any pieces, without waiting for the connection's end", async () => {
  let respond;
  const origin = await serve((socket) => respond(socket));
  const chunks = fc.array(
    fc.oneof(fc.uint8Array({ minLength: 1 }), fc.constant("\r\n0\r\n\r\n")).map((one) => Buffer.from(one)),
  );
  const framings = fc.constantFrom("length", "chunks", "end");
  const property = fc.asyncProperty(
    chunks,
    framings,
    fc.integer({ min: 1, max: 200 }),
    async (parts, framing, step) => {
      const body = Buffer.concat(parts);
      const framed = {
        length: [`Content-Length: ${body.length}\r\n\r\n`, body],
        chunks: [
          "Transfer-Encoding: chunked\r\n\r\n",
          ...parts.flatMap((part) => [`${part.length.toString(16)}\r\n`, part, "\r\n"]),
          "0\r\n\r\n",
        ],
        end: ["\r\n", body],
      }[framing];
      const sent = Buffer.concat(["HTTP/1.1 201 Created\r\nETag: a:b\r\n", ...framed].map((one) => Buffer.from(one)));
      respond = async (socket) => {
        for (let at = 0; at < sent.length; at += step) await turn(socket.write(sent.subarray(at, at + step)));
        if (framing === "end") socket.end();
      };
      const answer = await httpCall(origin, { path: "/" });
      expect([answer.status, answer.header("etag"), answer.body]).toEqual([201, "a:b", body]);
    },
  );
  await fc.assert(property, seeded);
});

test.for([
  ["HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf", "the connection was closed"],
  ["220 mail ready\r\n", "not HTTP"],
])("the answer %j is an error", async ([text, words]) => {
  const origin = await serve((socket) => socket.end(text));
  expect((await failure(httpCall(origin, { path: "/" }))).message).toContain(words);
});

test("a header's value stays in its line", async () => {
  const origin = await serve((socket) => socket.end());
  expect((await failure(httpCall(origin, { path: "/", headers: { a: "1\r\nb: 2" } }))).message).toContain("line break");
});

test("XML gives back any text that was escaped", () => {
  const named = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
  const escaped = (text) =>
    text.replace(/[<>&"\n😀]/gu, (char) => named[char] ?? `&#x${char.codePointAt(0).toString(16)};`);
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'<>&"\n😀 /;#a', "&amp;") }));
  const property = fc.property(texts, (keys) => {
    const items = keys.map((key) => `<Item><Empty/>${key ? `<Key a="1">${escaped(key)}</Key>` : "<Key />"}</Item>`);
    const root = readXml(`<?xml version="1.0"?><List xmlns="http://a/b/">${items.join("")}</List>`);
    expect(root.all("Item").map((item) => item.textOf("Key"))).toEqual(keys);
  });
  fc.assert(property, seeded);
});

test("only the client library's own absence gets its install line", async () => {
  const absent = "not-installed-here";
  const load = () => import(/* @vite-ignore */ absent);
  expect((await failure(loadClient(absent, load))).message).toContain(`npm install --save-dev ${absent}`);
  expect((await failure(loadClient("another", load))).message).not.toContain("npm install");
});
