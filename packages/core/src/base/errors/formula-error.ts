import { mask, maskDeep } from "../secrets/mask.ts";

/** What went wrong, as a literal that a program can test. */
export type ErrorCode =
  | "ENGINE_UNAVAILABLE"
  | "INVALID_OPTION"
  | "FILE_NOT_FOUND"
  | "PULL_FAILED"
  | "START_FAILED"
  | "CONTAINER_EXITED"
  | "WAIT_TIMEOUT"
  | "PORT_NOT_PUBLISHED"
  | "EXEC_FAILED"
  | "COPY_FAILED"
  | "INIT_FAILED"
  | "FORK_FAILED"
  | "CONNECT_FAILED"
  | "CONTAINER_FAILED"
  | "INVALID_COMPOSE_FILE"
  | "COMPOSE_FAILED"
  | "BUILD_FAILED"
  | "CLI_NOT_FOUND"
  | "STOP_FAILED"
  | "ABORTED";

/** Facts about a failure, for programs. The message states them too. */
export interface ErrorDetails {
  /** The stack member or compose service that failed. */
  readonly member?: string;
  /** The image of the container that failed. */
  readonly image?: string;
  /** The exit code of the container or command. */
  readonly exitCode?: number;
  /** Whether the kernel killed the container for using too much memory. */
  readonly outOfMemory?: boolean;
  /** The last lines of the container's log, or a command's whole output. */
  readonly output?: string;
  /** The file that the failure is about. */
  readonly path?: string;
  /** The line in that file, counted from 1. */
  readonly line?: number;
}

const brand = Symbol.for("formulas.error");

/** Every failure of a formula. Secrets are masked in its message, details and cause. */
export class FormulaError<Code extends ErrorCode = ErrorCode> extends Error {
  /** What went wrong. */
  readonly code: Code;
  /** Facts about the failure. */
  declare readonly details: ErrorDetails;

  constructor(code: Code, message: string, options: ErrorDetails & { readonly cause?: unknown } = {}) {
    const { cause, ...details } = options;
    super(mask(message), cause === undefined ? undefined : { cause: maskDeep(cause) });
    this.code = code;
    // Not enumerable: test runners would print the log a second time.
    Object.defineProperty(this, "details", { value: maskDeep(details) });
  }
}

Object.defineProperties(FormulaError.prototype, {
  name: { value: "FormulaError", writable: true, configurable: true },
  [brand]: { value: true },
});

/** Tells whether `error` is a `FormulaError` of any copy of core, and if `code` is given, one with that code. */
export function isFormulaError<Code extends ErrorCode = ErrorCode>(
  error: unknown,
  code?: Code,
): error is FormulaError<Code> {
  if (typeof error !== "object" || error === null || !(brand in error)) return false;
  return code === undefined || (error as unknown as FormulaError).code === code;
}
