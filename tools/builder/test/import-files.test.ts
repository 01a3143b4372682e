import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../src/checks/check.ts";
import { generate } from "../src/code/generate.ts";
import { importFile } from "../src/import/import.ts";
import { ImportError } from "../src/import/outcome.ts";
import { catalog } from "./catalog.ts";
import { fixture } from "./samples.ts";

const read = (content, name = undefined) => importFile(catalog, content, name);

describe.each(["compose.yaml", "Dockerfile"])("%s", (name) => {
  const text = fixture(name);
  const utf16 = (source) => Buffer.from(source, "utf16le");
  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["Ctrl-Z at its end", Buffer.from(`${text}\u001a`)],
    ["a Markdown fence in place of its first line", text.replace(/.*/, "```text").concat("```\n")],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["UTF-16", utf16(`\ufeff${text}`)],
    ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16 and no mark", utf16(text)],
  ])("reads the same with %s", (_, bytes) => {
    expect(read(bytes, name)).toEqual(read(text, name));
  });

  test("cut and spliced anywhere is imported or refused, and never crashes", () => {
    const place = fc.nat(text.length);
    const holds = fc.property(
      place,
      fc.nat(40),
      fc.constantFrom("", ..."\"'[{*&$:-\\\n\t", "${", "<<: ", "\n- "),
      (at, length, piece) => {
        try {
          const { project } = read(text.slice(0, at) + piece + text.slice(at + length), name);
          check(catalog, project);
          generate(catalog, project, "vitest");
        } catch (error) {
          if (!(error instanceof ImportError)) throw error;
        }
      },
    );
    fc.assert(holds, { seed: 8, numRuns: 100 });
  });
});

const laughs = Array.from({ length: 9 }, (_, n) => `x-${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);

test.each([
  ["", "The file is empty."],
  ["Dear Sir", "neither a Dockerfile nor a compose file"],
  ["services:\n  a:\n\timage: b", "Line 3: Tabs are not allowed"],
  ["services:\n  a:\n    image: b\n    image: c", 'Line 4: "image" is given twice'],
  ["services:\n  a: *b", "Line 2: The alias *b has no anchor"],
  ["services:\n  a:\n    ports: [1]", 'Line 2: The service "a" has neither an image nor a build'],
  ["services:\n  a:\n    image: [b]", "Line 3: A single value is expected"],
  ["services:\n  a:\n    image: b\n    command: echo 'x", "Line 4: This command has a quote"],
  ["services:\n  a:\n    extends: a", 'Line 3: "a" extends itself'],
  ["services: &a\n  a: *a", "Line 2: This is nested too deeply"],
  [`a: ${"[".repeat(20_000)}`, "Line 1: "],
  [`x: &a 1\ny: [${Array(201).fill("*a")}]`, "over 200 aliases"],
  [["x-0: &a0 ha", ...laughs].join("\n"), "aliases expanded, the file is over 1024 KiB"],
  [`x: &a ${"a".repeat(200_000)}\ny: [${Array(100).fill("*a")}]`, "aliases expanded"],
  ["#".repeat(256 * 1024 + 1), "The limit is 256 KiB"],
  [Buffer.from("services:\n  # café\n", "latin1"), "Line 2: This is not UTF-8 or UTF-16"],
  ["FROM a\n\nRUNN b", 'Line 3: "RUNN" is no Dockerfile instruction'],
  ["FROM a\nRUN <<END\nls\nEND \nEXPOSE 80", "Line 2: The heredoc is never closed"],
  ["services:\n\u00a0\u00a0a:\n    image: b", "Line 2: This line has a no-break space"],
  ["RUN a\nFROM b", "Line 1: RUN stands before the first FROM"],
])("refuses broken file %#", (content, message) => {
  expect(() => read(content)).toThrow(message);
});
