import { createWriteStream } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Scope } from "@formulas/core";
import { type Engine, toFormulaError } from "@formulas/core/toolkit";
import { membersOf } from "./survey.ts";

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
      await pipeline(engine.logs(member.inspection), createWriteStream(join(folder, `${name}.log`)));
    }
  });
}
