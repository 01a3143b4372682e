import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { openScript, type Script, scriptFailed } from "@formulas/core/init";
import { isDump } from "./dumps.ts";
import { type Include, ScriptError, Splitter, type Statement } from "./splitter.ts";

/** The text of what the splitter gives, which has one character for each byte. */
export function decode(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}

/** A script's statements and includes, streamed. */
export async function* read(script: Script, splitter: Splitter): AsyncGenerator<Statement | Include> {
  try {
    for await (const lines of wholeLines(script)) yield* splitter.feed(lines);
    yield* splitter.end();
  } catch (error) {
    throw error instanceof ScriptError ? scriptFailed(script, error.line, error.message) : error;
  }
}

// Like the `mysql` client, this turns CRLF into LF in strings too. A dump escapes both in its values.
async function* wholeLines(script: Script): AsyncGenerator<string> {
  let held = "";
  let hasLineFeeds = false;
  for await (const chunk of script.chunks()) {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) {
      hasLineFeeds = true;
      yield (held + chunk.toString("latin1", 0, end)).replaceAll("\r\n", "\n");
      held = "";
    }
    held += chunk.toString("latin1", end);
  }
  yield hasLineFeeds ? held : held.replaceAll("\r", "\n");
}

/** Opens the file that a `source` command names. `callers` are the scripts that have led to `script`. */
export function openInclude(script: Script, { source, line }: Include, callers: readonly Script[]): Script {
  const beside = resolve(script.path === undefined ? "" : dirname(script.path), decode(source));
  // The `mysql` client starts from the working directory.
  const path = [beside, resolve(decode(source))].find((one) => source !== "" && existsSync(one));
  if (!path) throw scriptFailed(script, line, `it includes ${beside}, which does not exist.`);
  if ([...callers, script].some((one) => one.path === path))
    throw scriptFailed(script, line, `${path} includes itself.`);
  return openScript(path);
}

/** The files that a script includes, at any depth. */
export async function includesOf(script: Script, callers: readonly Script[] = []): Promise<string[]> {
  const paths: string[] = [];
  if ((await isDump(script)) || !(await mayInclude(script))) return paths;
  for await (const piece of read(script, new Splitter())) {
    if (!("source" in piece)) continue;
    const included = openInclude(script, piece, callers);
    paths.push(included.name, ...(await includesOf(included, [...callers, script])));
  }
  return paths;
}

async function mayInclude(script: Script): Promise<boolean> {
  for await (const lines of wholeLines(script)) if (/(^|;)[ \t]*(source[ \t]|\\\.)/im.test(lines)) return true;
  return false;
}
