import { notice } from "@formulas/core/toolkit";
import type { Invocation } from "../arguments.ts";
import { runChild } from "../child.ts";
import { explain } from "../explain.ts";
import { type Services, startServices } from "../project/start.ts";
import { interruptible } from "../signals.ts";

/** `formulas run`: gives the command's exit code, or 1 if the command succeeded and the clean-up did not. */
export function run(invocation: Invocation): Promise<number> {
  return interruptible(async (signal) => {
    const services = await startServices(invocation, signal);
    let code: number;
    let stopped: boolean;
    try {
      signal.throwIfAborted();
      code = await runChild(invocation.command, environmentOf(services));
    } finally {
      stopped = await stop(services);
    }
    return code || (stopped ? 0 : 1);
  });
}

function environmentOf({ variables, unset, address }: Services): NodeJS.ProcessEnv {
  const dropped = unset(process.env);
  const inherited = Object.entries(process.env).filter(([name]) => !dropped.includes(name));
  return { ...Object.fromEntries(inherited), ...variables, FORMULAS_SERVICES: address };
}

async function stop(services: Services): Promise<boolean> {
  try {
    await services.stop();
    return true;
  } catch (error) {
    notice(explain(error));
    return false;
  }
}
