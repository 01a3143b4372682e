// The program behind on-import.ts. It chooses the services of one Playwright process, and writes its answer to fd 3.
import { writeFileSync } from "node:fs";
import { isFormulaError } from "@formulas/core";
import { invalidOption } from "@formulas/core/service";
import { notice, reasonOf } from "@formulas/core/toolkit";
import { assertAnyReset, findRunning, listRunning } from "@formulas/runner/host";
import { joinServices, startRun } from "@formulas/runner/worker";
import { isDescendant } from "./ancestry.ts";
import type { Answer, Asker, Found } from "./on-import.ts";

// A `formulas up` that merely runs in the project is never taken: the app may not use it, and its data may matter.
async function choose({ runner, user }: Asker): Promise<Found> {
  const [webServer, another] = listRunning().filter(({ pid }) => isDescendant(pid, runner));
  if (another) {
    const remedy =
      "Give them the same services: take it out of their commands, and run `formulas run -- playwright test`.";
    throw invalidOption("webServer:", `more than one runs under \`formulas run\`.\n${remedy}`);
  }
  if (webServer) return { address: webServer.address, command: "webServer" };
  if (process.env.FORMULAS_SERVICES) return { address: findRunning(), command: "earlier" };
  const run = await startRun({ owner: runner, config: process.env.FORMULAS_CONFIG || undefined, watch: true });
  return { address: await run.reserve(user) };
}

async function answer(asker: Asker): Promise<Answer> {
  try {
    const found = await choose(asker);
    const services = await joinServices(found.address, process.env);
    if (found.command) assertAnyReset(services.reach);
    if (found.command && asker.user === asker.runner) {
      for (const { name, reason } of services.reach.leftAlone) notice(`${name} is not reset between tests: ${reason}`);
    }
    const env = { ...process.env };
    services.install({ env });
    return { found, env };
  } catch (error) {
    return { failure: { code: isFormulaError(error) ? error.code : "START_FAILED", message: reasonOf(error) } };
  }
}

void answer(JSON.parse(process.argv[2] ?? "")).then((result) => writeFileSync(3, JSON.stringify(result)));
