import { rule } from "@formulas/core/service";
import { type Rules, readOption } from "@formulas/core/toolkit";

/** How to start the app's server. A string is short for `{ command }`. */
export interface AppServer {
  /** A shell command, as in Playwright's `webServer`. The server must listen on the port in `PORT`. */
  readonly command: string;
  /** Where it runs. Default: the folder of Playwright's configuration. */
  readonly cwd?: string;
  /** More variables. Those of the services, and `PORT`, are set over them. */
  readonly env?: Readonly<Record<string, string>>;
  /** A path such as `/health` that answers once the server is ready. Default: it is ready when its port is open. */
  readonly path?: string;
  /** How long it may take to be ready, in ms. Default: 60,000. */
  readonly timeout?: number;
  /** `"pipe"` shows its standard output in the report, as its standard error always is. Default: `"ignore"`. */
  readonly stdout?: "pipe" | "ignore";
}

const rules: Rules<AppServer> = {
  command: rule.text(),
  cwd: rule.text(),
  env: rule.record(rule.text("text", () => true)),
  path: rule.text('a path like "/health"', /^\//),
  timeout: rule.integer(1),
  stdout: rule.choice("pipe", "ignore"),
};

export function readAppServer(given: AppServer | string): AppServer {
  if (typeof given === "string") return { command: readOption(rules.command, given, "use: appServer") };
  return readOption(rule.object(rules, ["command"]), given, "use: appServer");
}
