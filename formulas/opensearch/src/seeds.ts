// `init`: `<index>.json` makes an index, and `<index>.jsonl` fills it.
import { basename } from "node:path";
import { type Script, type ScriptRunner, scriptFailed } from "@formulas/core/init";
import { call, type Failure, wordsOf } from "./api.ts";
import type { OpensearchAddress } from "./connection.ts";

const BATCH = 1000;

function parse(script: Script, text: string, line: number | undefined): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw scriptFailed(script, line, `this is not JSON: ${(error as Error).message}`);
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw scriptFailed(script, line, "this is no JSON object. Documents go in a .jsonl file, one on each line.");
}

async function createIndex(address: OpensearchAddress, script: Script, index: string): Promise<void> {
  const text = await script.text();
  // A file may hold the mappings alone.
  const body = "properties" in parse(script, text, undefined) ? `{"mappings":${text}}` : text;
  await call(address, "PUT", `/${index}`, body);
}

/** The two lines of a bulk request for a document. Its text is passed on, as parsing would round large numbers. */
function toBulk(script: Script, text: string, line: number): string {
  const document = parse(script, text, line);
  const keys = Object.keys(document);
  if (
    keys.length === 1 &&
    /^(index|create)$/.test(keys[0] ?? "") &&
    /^\{(\}|"_)/.test(JSON.stringify(Object.values(document)[0]))
  )
    throw scriptFailed(
      script,
      line,
      "this is an action of the bulk API. Give documents alone, each with its `_id` if it has one.",
    );
  if (!("_id" in document)) return `{"index":{}}\n${text}\n`;
  // The server refuses `_id` inside a document.
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(
    /"_id"\s*:\s*("(?:[^"\\]|\\.)*"|-?\d+)(?=\s*[,}])|"(?:[^"\\]|\\.)*"|[{}]/g,
  )) {
    depth += Number(token === "{") - Number(token === "}");
    if (depth !== 1 || !/^"_id"\s*:/.test(token)) continue;
    const [before, after] = [text.slice(0, index), text.slice(index + token.length)];
    const rest = /^\s*,/.test(after) ? before + after.replace(",", "") : before.replace(/,\s*$/, "") + after;
    return `{"index":{${token}}}\n${rest}\n`;
  }
  throw scriptFailed(script, line, "`_id` must be a string or a whole number.");
}

async function fillIndex(address: OpensearchAddress, script: Script, index: string): Promise<void> {
  const lines = (await script.text())
    .split(/\r?\n/)
    .flatMap((text, at) => (text.trim() ? [{ text, line: at + 1 }] : []));
  for (let at = 0; at < lines.length; at += BATCH) {
    const batch = lines.slice(at, at + BATCH);
    const body = batch.map(({ text, line }) => toBulk(script, text, line)).join("");
    const path = `/${index}/_bulk?refresh=${at + BATCH >= lines.length}`;
    const { items } = await call<{ items: { index: { error?: Failure } }[] }>(address, "POST", path, body);
    for (const [place, item] of items.entries())
      if (item.index.error) throw scriptFailed(script, batch[place]?.line, wordsOf(item.index.error));
  }
}

/** Runs init files. A number in front of a name, as in `1_products.json`, only gives its place. */
export function openRunner(address: OpensearchAddress): ScriptRunner {
  return {
    run(script) {
      const [, name = "", ending] = /^(?:\d+_)?(.*)\.(\w+)$/s.exec(basename(script.name).replace(/\.gz$/i, "")) ?? [];
      return (ending?.toLowerCase() === "json" ? createIndex : fillIndex)(address, script, encodeURIComponent(name));
    },
    close: async () => {},
  };
}
