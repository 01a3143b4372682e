import { debug } from "../base/debug.ts";
import { isFormulaError } from "../base/errors/formula-error.ts";
import { suppress } from "../base/errors/wrapping.ts";
import { invalidOption, readOption, readOptions, rule } from "../base/options/rules.ts";
import { isPlainObject, maskWhenShown } from "../base/secrets/inspect.ts";
import { abortable } from "../base/time/abort.ts";
import { type Acquired, type Description, descriptionKey, type Owner } from "./context.ts";
import { digest, identityKey } from "./identity.ts";
import { aborted, runScope } from "./scope.ts";
import type { Formula, Scope, Started, StartOptions } from "./types.ts";

/** What a formula is made from. */
export interface Blueprint<Output> extends Partial<Omit<Description, "version" | "identity" | "acquire">> {
  readonly name: string;
  /** What makes two such formulas equal, usually the options. */
  readonly identity: unknown;
  acquire(scope: Scope): Output | Promise<Output>;
}

export const signalRule = rule.instance(
  "an AbortSignal",
  (value) => typeof (value as AbortSignal)?.aborted === "boolean",
);

// Jest's sandbox on Node 20 has no Symbol.asyncDispose.
export const asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** Makes a formula. `ownerOfStarts` is asked at each start that is not part of another. Most callers want `makeFormula`. */
export function buildFormula<Output>(
  { name, identity, acquire, ...facts }: Blueprint<Output>,
  ownerOfStarts: () => Owner,
): Formula<Output> {
  const description: Description<Output> = Object.freeze({
    version: 1,
    images: [],
    ...facts,
    identity: () => digest(name, identity),
    acquire: (context) => runScope(name, context, async (scope) => checkedOutput(name, await acquire(scope))),
  } satisfies Description<Output>);

  async function start(options: StartOptions = {}): Promise<Started<Output>> {
    const { signal } = readOptions("start", { signal: signalRule }, options);
    debug(`${name}: starting`);
    let acquired: Acquired<Output>;
    try {
      acquired = await description.acquire({ signal, owner: ownerOfStarts() });
    } catch (error) {
      throw withCallers(error);
    }
    debug(`${name}: ready`);
    return toStarted({
      output: acquired.output,
      release: () => acquired.release().then(() => debug(`${name}: stopped`)),
    });
  }

  async function use<T>(body: (output: Output) => T | Promise<T>, options: StartOptions = {}): Promise<T> {
    readOption(rule.callback(), body, "use(): the body");
    const started = await start(options);
    let result: T;
    try {
      result = await abortable(Promise.resolve(body(started)), options.signal);
    } catch (thrown) {
      const { signal } = options;
      const error = signal?.aborted && thrown === signal.reason ? aborted(`The use of ${name}`, signal) : thrown;
      await started.stop().catch((failure) => suppress(error, failure));
      throw error;
    }
    await started.stop();
    return result;
  }

  const hidden = { [descriptionKey]: { value: description }, [identityKey]: { value: description.identity } };
  return Object.freeze(Object.defineProperties({ name, start, use }, { ...hidden, ...tooEarly(name) }));
}

// A failure's own stack ends inside the start, and a test runner would have no line of the test to show.
function withCallers(error: unknown): unknown {
  const frames = new Error().stack?.split("\n").filter((line) => line.startsWith("    at async ")) ?? [];
  if (isFormulaError(error)) error.stack = [error.stack, ...frames].join("\n");
  return error;
}

// Without the compiler, a forgotten start() would give a driver `undefined`, and it would connect to its default host.
function tooEarly(name: string): PropertyDescriptorMap {
  const refuse = (field: string): never => {
    throw invalidOption(`${name}:`, `a formula has no \`${field}\`. Take it from \`await formula.start()\`, or use().`);
  };
  return Object.fromEntries(
    ["url", "host", "port", "config", "connect"].map((field) => [field, { get: () => refuse(field) }]),
  );
}

function checkedOutput<Output>(name: string, output: Output): Output {
  if (!isPlainObject(output)) {
    throw invalidOption(`${name}: the output`, "must be a plain object. Wrap the value, as in `return { client }`.");
  }
  if ("stop" in output) {
    throw invalidOption(`${name}: the output`, "cannot have its own `stop`. Register that work with `scope.defer`.");
  }
  return maskWhenShown(output);
}

/** A copy of the output with `stop` added. Getters stay live, and a spread of it leaves `stop` out. */
export function toStarted<Output>({ output, release }: Acquired<Output>): Started<Output> {
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    // A failure is thrown once, so that `await using` does not repeat what a call of stop() has reported.
    if (stopping) return stopping.catch(() => {});
    stopping = release();
    return stopping;
  };
  const fields = {
    ...Object.getOwnPropertyDescriptors(output),
    stop: { value: stop },
    [asyncDispose]: { value: stop },
  };
  return maskWhenShown(Object.defineProperties({}, fields)) as Started<Output>;
}
