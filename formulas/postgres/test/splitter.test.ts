import fc from "fast-check";
import { expect, test } from "vitest";
import { readScript } from "../src/script/reader.ts";

async function split(text, size = Number.POSITIVE_INFINITY) {
  const bytes = Buffer.from(text);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const found = [];
  for await (const query of readScript({ name: "a.sql", chunks })) {
    let rows = query.rows && "";
    for await (const chunk of query.rows?.chunks ?? []) rows += chunk;
    found.push({ text: Buffer.from(query.text, "latin1").toString(), line: query.line, rows });
  }
  return found;
}

const awkward = [";", "'", '"', "$$", "$b$", "--", "/", "*", "\\", "\n", "(", ")", "é", "end", "\\.", ":x", " "];
const noise = fc.array(fc.constantFrom(...awkward), { maxLength: 8 }).map((parts) => parts.join(""));
const comment = fc.oneof(
  noise.map((text) => `-- ${text.replaceAll("\n", "")}\n`),
  noise.map((text) => `/* /* ${text.replace(/[/*]/g, "$& ")} */ ; */`),
);
const atom = fc.oneof(
  noise.map((text) => `'${text.replaceAll("'", "''")}'`),
  noise.map((text) => `E'${text.replace(/['\\]/g, "\\$&")}'`),
  noise.map((text) => `e'${text.replace(/['\\]/g, "$&$&")}'`),
  noise.map((text) => `"${text.replaceAll('"', '""')}"`),
  noise.map((text) => `$a$${text}$a$`),
  comment,
  fc.constantFrom("a$b$", "$1", "x::text", "date'\\'", "(a; b)", "t.end", "case when a then b end", "1 - -1", "a[1:n]"),
);
const body = fc.array(atom, { maxLength: 5 }).map((atoms) => atoms.join(" "));
const statement = fc.oneof(
  body.map((text) => ({ text: `select ${text}` })),
  body.map((text) => ({ text: `create function f() begin atomic select ${text}; select 1 as end; end` })),
  fc.constantFrom({ text: "begin" }, { text: "end" }),
  fc.array(noise).map((rows) => ({
    text: "COPY t (a) FROM stdin",
    rows: rows.map((row) => `${row.replaceAll("\\", "\\\\").replaceAll("\n", "\\n")}\n`).join(""),
  })),
);
const gap = fc.array(fc.oneof(comment, fc.constantFrom(" ", "\n", ";", "\\echo it's\n")), { maxLength: 3 });

test("gives back the statements that a script was made of, with their lines, in chunks of any size", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.tuple(gap, statement)),
    fc.integer({ min: 1, max: 99 }),
    async (parts, size) => {
      let script = "";
      const expected = parts.map(([before, { text, rows }]) => {
        script += before.join("");
        const line = script.split("\n").length;
        script += rows === undefined ? `${text};` : `${text};\n${rows}\\.\n`;
        return { text, line, rows };
      });
      expect(await split(script, size)).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 400 });
});

test("ends on any text, with statements that the text holds or with INIT_FAILED", async () => {
  const property = fc.asyncProperty(fc.array(noise), async (parts) => {
    const script = parts.join("");
    const result = await split(script).catch((error) => error);
    if (Array.isArray(result)) expect(result.filter(({ text }) => !script.includes(text))).toEqual([]);
    else expect(result.code).toBe("INIT_FAILED");
  });
  await fc.assert(property, { seed: 3, numRuns: 400 });
});

test.each([
  ["a\n--> statement-breakpoint\nb;--> statement-breakpoint\nc", ["a\n", "b", "c"]],
  ["set standard_conforming_strings = off; a '\\';'; b", ["set standard_conforming_strings = off", "a '\\';'", "b"]],
  [
    "\\set n 'it''s' 1\nselect :n, :'n', :\"n\", ':n', a::n, :other",
    [`select it's1, 'it''s1', "it's1", ':n', a::n, :other`],
  ],
  ["a \\g\nb;\n\\q\nc;", ["a ", "b"]],
  ["a;\n\ufeffb;", ["a", "b"]],
])("splits %j", async (script, expected) => {
  expect((await split(script)).map(({ text }) => text)).toEqual(expected);
});
