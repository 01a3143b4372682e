import { sleep } from "@formulas/core/service";
import type { Invocation } from "../arguments.ts";
import { claimDotenv, writeDotenv } from "../dotenv.ts";
import { startServices } from "../project/start.ts";
import { interruptible } from "../signals.ts";
import { paint, print, progress, table } from "../terminal.ts";

/** `formulas up`. A signal is its normal end. */
export function up(invocation: Invocation): Promise<number> {
  const { dotenv, json } = invocation.options;
  if (dotenv) claimDotenv(dotenv);
  return interruptible(async (signal) => {
    const { variables, stop } = await startServices(invocation, signal);
    try {
      const remove = dotenv ? writeDotenv(dotenv, variables) : undefined;
      // The one place that shows passwords: the user has asked for them. JSON is one line, as the output stays open.
      if (json) print(JSON.stringify(variables));
      else print(table(Object.entries(variables).map(([name, value]) => [paint("bold", name), value])));
      progress(`${dotenv ? `wrote ${dotenv}; ` : ""}\`formulas reset\` brings the data back; press Ctrl-C to stop`);
      await sleep(Number.POSITIVE_INFINITY, signal).catch(() => {});
      remove?.();
    } finally {
      await stop();
    }
    return 0;
  });
}
