import { type ErrorCode, FormulaError } from "../base/errors/formula-error.ts";
import { reasonOf, toFormulaError } from "../base/errors/wrapping.ts";
import { mask } from "../base/secrets/mask.ts";
import type { Control } from "./control.ts";
import { readLog } from "./logs.ts";
import type { Inspection } from "./types.ts";

const TAIL = 30;
const WIDTH = 1000;

/** How a container ended, to follow "it". */
export async function fateInWords(control: Control): Promise<string> {
  const { State } = await latest(control);
  if (State.OOMKilled) return `ran out of memory and was killed (exit code ${State.ExitCode})`;
  return State.Running ? "was removed" : `exited with code ${State.ExitCode}`;
}

async function latest(control: Control): Promise<Inspection> {
  return control.engine
    .call("inspectContainer", { id: control.inspection().Id }, { patience: 5000 })
    .catch(control.inspection);
}

/** An error about a container, with its image, how it ended, and the last lines of its log. */
export async function containerFailed(
  control: Control,
  code: ErrorCode,
  words: { readonly problem: string; readonly remedy?: string; readonly cause?: unknown },
): Promise<FormulaError> {
  const [{ State, Config }, log] = await Promise.all([
    latest(control),
    readLog(control, { tail: TAIL }).catch(() => undefined),
  ]);
  const lines = mask(log ?? "")
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => (line.length > WIDTH ? `${line.slice(0, WIDTH)}…` : line));
  const output = lines.join("\n");
  const quoted = output
    ? `The last lines of its log:\n${lines.map((line) => `  | ${line}`).join("\n")}`
    : "Its log is empty.";
  // The engine does not always learn of the kernel's kill in time.
  const killed = State.OOMKilled || (!State.Running && State.ExitCode === 137);
  const remedy = killed
    ? "A kill most often means too little memory. Raise its `memory`, or that of the engine's machine."
    : words.remedy;
  const message = [`The container of ${Config.Image} ${words.problem}`, log !== undefined && quoted, remedy]
    .filter(Boolean)
    .join("\n");
  const ending = State.Running ? {} : { exitCode: State.ExitCode, outOfMemory: State.OOMKilled };
  return new FormulaError(code, message, { image: Config.Image, output, ...ending, cause: words.cause });
}

/** Whether the engine has refused a call because the container no longer exists. */
export function isGone(error: unknown): boolean {
  return /no such container/i.test(reasonOf(error));
}

/** The error for a failed call on a container. */
export function callFailed(error: unknown, code: ErrorCode, tried: string): FormulaError {
  const remedy = "It has been stopped. Await all work on it before stop(), or inside the body of use().";
  return toFormulaError(error, code, tried, isGone(error) ? remedy : undefined);
}
