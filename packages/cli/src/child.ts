import { isatty } from "node:tty";
import spawn from "cross-spawn";
import { Failure } from "./failure.ts";
import { ENDING_SIGNALS, exitCodeOf, listen } from "./signals.ts";

// SIGUSR1 is left out: Node keeps it for its debugger.
const PASSED_ON: readonly NodeJS.Signals[] = [...ENDING_SIGNALS, "SIGUSR2"];
const FROM_KEYBOARD: readonly NodeJS.Signals[] = ["SIGINT", "SIGQUIT"];

/** Runs a command on our own streams, with no shell, passes signals on to it, and gives its exit code. */
export function runChild([program = "", ...args]: readonly string[], env: NodeJS.ProcessEnv): Promise<number> {
  // A terminal sends Ctrl-C to the command itself, and many programs take a second one as an order to quit by force.
  const onTerminal = [0, 1, 2].some(isatty);
  const child = spawn(program, args, { env, stdio: "inherit" });
  const stopListening = listen(PASSED_ON, (signal) => {
    if (!(onTerminal && FROM_KEYBOARD.includes(signal))) child.kill(signal);
  });
  return new Promise<number>((resolve, reject) => {
    child.on("exit", (code, signal) => resolve(signal ? exitCodeOf(signal) : (code ?? 1)));
    child.on("error", (error) => reject(didNotRun(program, error)));
  }).finally(stopListening);
}

function didNotRun(program: string, { code, message }: NodeJS.ErrnoException): Failure {
  if (code !== "ENOENT") return new Failure(`Could not run "${program}": ${message}`, 126);
  const hint = /\s/.test(program) ? "\nGive each word as an argument of its own, or use a shell: -- sh -c '…'" : "";
  return new Failure(`The command "${program}" was not found.${hint}`, 127);
}
