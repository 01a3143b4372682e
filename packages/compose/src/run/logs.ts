import { createWriteStream } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { StringDecoder } from "node:string_decoder";
import type { Inspection, Scope } from "@formulas/core";
import { type Engine, ifMissing, mask, statusOf, toFormulaError } from "@formulas/core/toolkit";
import { membersOf } from "./survey.ts";

const LINE_LIMIT = 1024 * 1024;

/** A container's log so far, masked, in pieces that end with a line so that no secret is cut in two. */
export async function* logLines(engine: Engine, { Id, Config }: Inspection, tail?: number): AsyncGenerator<string> {
  const decoder = new StringDecoder("utf8");
  let rest = "";
  for await (const frames of engine.stream("logs", { id: Id, tty: Config.Tty, tail }, { patience: 60_000 })) {
    rest += decoder.write(Buffer.concat(frames.map(({ data }) => data)));
    const end = rest.lastIndexOf("\n") + 1 || (rest.length > LINE_LIMIT ? rest.length : 0);
    yield mask(rest.slice(0, end));
    rest = rest.slice(end);
  }
  yield mask(rest + decoder.end());
}

/** Makes the folder now, so that a bad path is known before anything starts. */
export async function prepareLogFolder(folder: string | undefined): Promise<void> {
  try {
    if (folder) await mkdir(folder, { recursive: true });
  } catch (error) {
    throw toFormulaError(error, "INVALID_OPTION", "compose(): logs must be a folder that can be made");
  }
}

/** Saves `web.log`, or `web-1.log` and so on for replicas, when `scope` is released. */
export function saveLogsWith(scope: Scope, engine: Engine, project: string, folder: string | undefined): void {
  if (!folder) return;
  scope.defer(async () => {
    await prepareLogFolder(folder);
    const members = await membersOf(engine, project);
    for (const member of members) {
      const replicas = members.filter(({ service }) => service === member.service);
      const name = replicas.length > 1 ? `${member.service}-${replicas.indexOf(member) + 1}` : member.service;
      await pipeline(logLines(engine, member.inspection), createWriteStream(join(folder, `${name}.log`))).catch(
        // 501 stands for a logging driver that keeps nothing.
        (error) => statusOf(error) === 501 || ifMissing(error),
      );
    }
  });
}
