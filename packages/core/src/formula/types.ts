/** Options of one start. */
export interface StartOptions {
  /** Cancels the start with `ABORTED`, leaving nothing behind. In `use`, it also ends the wait for the body. */
  readonly signal?: AbortSignal;
}

/** An immutable description of something that starts into a typed output. */
export interface Formula<Output> {
  /** Its name in errors and debug lines. */
  readonly name: string;
  /** Starts it. Call `stop()` on the result, or declare it with `await using`. */
  start(options?: StartOptions): Promise<Started<Output>>;
  /** Starts it, runs `body`, and stops it whatever happens. */
  use<T>(body: (output: Output) => T | Promise<T>, options?: StartOptions): Promise<T>;
}

/** A formula's output, with the means to stop it. */
export type Started<Output> = Output & Stoppable;

/** What `start()` adds to an output. */
export interface Stoppable extends AsyncDisposable {
  /** Removes all that the start made. Calling it again does nothing more. */
  stop(): Promise<void>;
}

/** The output of a formula. */
export type OutputOf<F> = F extends Formula<infer Output> ? Output : never;

/** What a formula may give: an object that leaves the name `stop` free. */
export type PlainOutput = object & { readonly stop?: never; readonly then?: never };

/** Holds what one start has acquired, and releases it in reverse order. */
export interface Scope {
  /** Aborts when the start is cancelled or fails. */
  readonly signal: AbortSignal;
  /** Starts another formula, which stops with this one. In a stack, `alias` replaces the key as its host name. */
  start<Output>(formula: Formula<Output>, options?: { readonly alias?: string }): Promise<Output>;
  /** Registers work for the stop. It also runs if the start fails later on. */
  defer(release: () => unknown): void;
}

/** `true`, or how long a shared thing outlives its last holder, in ms (default 5,000). */
export type Shared = boolean | { readonly linger?: number };
