// The `formulas` command. It loads only what a command needs, so that help and a typing error are answered at once.
import { version } from "../package.json";
import { type Invocation, readArguments } from "./arguments.ts";
import { Failure, USAGE } from "./failure.ts";
import { helpFor } from "./help.ts";
import type { CommandName } from "./syntax.ts";
import { paint, print } from "./terminal.ts";

const commands: Record<CommandName, () => Promise<(invocation: Invocation) => Promise<number>>> = {
  run: async () => (await import("./commands/run.ts")).run,
  up: async () => (await import("./commands/up.ts")).up,
  reset: async () => (await import("./commands/reset.ts")).reset,
  pull: async () => (await import("./commands/pull.ts")).pull,
  ps: async () => (await import("./commands/ps.ts")).ps,
  prune: async () => (await import("./commands/prune.ts")).prune,
  cache: async () => (await import("./commands/cache.ts")).cache,
  doctor: async () => (await import("./commands/doctor.ts")).doctor,
};

async function main(): Promise<number> {
  const request = readArguments(process.argv.slice(2));
  if (request.kind === "command") return (await commands[request.name]())(request);
  print(request.kind === "version" ? version : helpFor(request.topic));
  return 0;
}

async function report(error: unknown): Promise<number> {
  const code = error instanceof Failure ? error.exitCode : 1;
  const words = code === USAGE ? (error as Failure).message : (await import("./explain.ts")).explain(error);
  process.stderr.write(`${paint("red", "formulas:", process.stderr)} ${words}\n`);
  return code;
}

// A reader that has gone, as in `formulas ps | head -1`, must not cut a clean-up short.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const code = await main().catch(report);
// A configuration may have left a timer or a socket open.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
process.exit(code);
