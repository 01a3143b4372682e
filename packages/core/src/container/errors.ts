import { type ErrorCode, FormulaError } from "../base/errors/formula-error.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { mask } from "../base/secrets/mask.ts";
import { refusalOf } from "../engine/errors.ts";
import type { ContainerState } from "../engine/state.ts";
import type { Control } from "./control.ts";
import { readLog } from "./logs.ts";

const TAIL = 30;
const WIDTH = 1000;

/** How a container ended, to follow "it". */
export async function howItEnded(control: Control): Promise<string> {
  const state = await latest(control);
  if (state.outOfMemory) return `ran out of memory and was killed (exit code ${state.exitCode})`;
  return state.running ? "was removed" : `exited with code ${state.exitCode}`;
}

function latest({ engine, state }: Control): Promise<ContainerState> {
  return engine.containers.state(state().id, { idleTimeout: 5000 }).catch(state);
}

/** An error about a container, with its image, how it ended, and the last lines of its log. */
export async function containerFailed(
  control: Control,
  code: ErrorCode,
  words: { readonly problem: string; readonly remedy?: string; readonly cause?: unknown },
): Promise<FormulaError> {
  const [state, log] = await Promise.all([latest(control), readLog(control, { tail: TAIL }).catch(() => undefined)]);
  const lines = mask(log ?? "")
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => (line.length > WIDTH ? `${line.slice(0, WIDTH)}…` : line));
  const output = lines.join("\n");
  const quoted = output
    ? `The last lines of its log:\n${lines.map((line) => `  | ${line}`).join("\n")}`
    : "Its log is empty.";
  // The engine does not always learn of the kernel's kill in time.
  const killed = state.outOfMemory || (!state.running && state.exitCode === 137);
  const remedy = killed
    ? "A kill most often means too little memory. Raise its `memory`, or that of the engine's machine."
    : words.remedy;
  const message = [`The container of ${state.image} ${words.problem}`, log !== undefined && quoted, remedy]
    .filter(Boolean)
    .join("\n");
  const ending = state.running ? {} : { exitCode: state.exitCode, outOfMemory: state.outOfMemory };
  return new FormulaError(code, message, { image: state.image, output, ...ending, cause: words.cause });
}

/** The error for a failed call on a container. */
export function callFailed(error: unknown, code: ErrorCode, tried: string): FormulaError {
  const remedy = "It has been stopped. Await all work on it before stop(), or inside the body of use().";
  return toFormulaError(error, code, tried, refusalOf(error) === "no such container" ? remedy : undefined);
}
