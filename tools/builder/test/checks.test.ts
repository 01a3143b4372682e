import { parseReference } from "@formulas/core/toolkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../src/checks/check.ts";
import { parseImage } from "../src/model/image.ts";
import { block, catalog, project, rows, variables } from "./catalog.ts";

const found = (...blocks) =>
  check(catalog, project(...blocks)).map(({ level, field, message }) => `${level} ${field}: ${message}`);
const box = (values, name = "a", after = []) => block(name, "container", { image: "x:1", ...values }, after);

test("a new block of any kind has no problem", () => {
  for (const kind of catalog.values()) expect(found(block(kind.blockName, kind.id, kind.initial))).toEqual([]);
});

test.each([
  [box({}, ""), "error #name: Give the block a name"],
  [box({}, "my db"), "error #name: A name is also a host name"],
  [box({}, "env"), 'error #name: "env" has a meaning'],
  [box({}, "a", ["a"]), "error #after: These wait for each other in a cycle: a → a."],
  [box({ image: "" }), "error image: Name an image"],
  [box({ image: "Redis:8" }), "error image: This is no image reference"],
  [box({ image: "localhost:5000/redis" }), 'warning image: "latest" changes'],
  [box({ "container.ports": rows("0") }), 'error container.ports: "0" is no port'],
  [box({ "container.ports": rows("80", "80/tcp") }), "error container.ports: Port 80/tcp is listed twice"],
  [box({ "container.ports": [{ value: "80", name: "http" }] }), 'error container.ports: "http" is no host port'],
  [
    box({ "container.ports": rows("53/udp"), "wait.kind": "http" }),
    "error wait.kind: An HTTP request needs a TCP port",
  ],
  [box({ "wait.kind": "log" }), "error wait.text: Give the text"],
  [box({ "container.timeout": "1.5" }), "error container.timeout: Timeout must be a whole number from 1 up"],
  [box({ "container.env": variables({ "A=b": "" }) }), 'error container.env: A name cannot hold "="'],
  [box({ "container.mounts": [{ value: "./a", name: "b" }] }), "error container.mounts: A target is a path"],
  [box({ "container.aliases": rows("b") }), "error container.aliases: Aliases are host names on a network"],
  [box({ gone: "1" }), 'warning #name: container has no option "gone"'],
  [block("a", "oracle"), 'error #name: This Builder has no formula "oracle"'],
  [block("a", "postgres", { version: "alpine" }), 'warning version: "alpine" changes'],
  [block("a", "postgres", { version: "99-alpine" }), "warning version: postgres supports"],
  [
    block("a", "postgres", { source: "image", image: "docker.io/library/postgres:9" }),
    "warning image: postgres supports",
  ],
])("finds problem %#", (one, expected) => {
  expect(found(one)).toEqual([expect.stringContaining(expected)]);
});

test("finds a host port that two blocks want, and only the blocks that are in a cycle", () => {
  const ports = { "container.ports": [{ value: "80", name: "8080" }] };
  expect(found(box(ports, "a"), box(ports, "b"))[0]).toContain('Host port 8080/tcp is also used by "b"');
  const cycle = check(catalog, project(box({}, "a", ["b"]), box({}, "b", ["a"]), box({}, "c", ["a"])));
  expect(cycle.map((problem) => problem.block)).toEqual(["a", "b"]);
});

test("accepts exactly the image references that core accepts", () => {
  const unit = fc.constantFrom(
    ..."a7Z./:-_@ ",
    "localhost",
    "docker.io/",
    "/a",
    ":1",
    "[::1]",
    `@sha256:${"0".repeat(64)}`,
  );
  const agrees = fc.property(fc.string({ unit, maxLength: 6 }), (text) => !parseImage(text) === !parseReference(text));
  fc.assert(agrees, { seed: 8, numRuns: 5000 });
});
