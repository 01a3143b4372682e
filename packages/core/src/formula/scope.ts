import { FormulaError, isFormulaError } from "../base/errors/formula-error.ts";
import { reasonOf, suppress, toFormulaError } from "../base/errors/wrapping.ts";
import { readOption, rule } from "../base/options/rules.ts";
import { abortable, childController } from "../base/time/abort.ts";
import { type Acquired, type Context, contextKey, contextOf, descriptionOf, isFormula } from "./context.ts";
import type { Formula, Scope } from "./types.ts";

const adoptKey = Symbol.for("formulas.adopt");
type Adopt = <T>(start: (context: Context) => Promise<Acquired<T>>) => Promise<T>;

export const formulaRule = rule.instance("a formula, such as postgres() with its parentheses", isFormula);

export const hostNameRule = rule.text(
  "a host name: letters, digits, dots, dashes and underscores",
  /^[A-Za-z0-9_]([\w.-]{0,61}\w)?$/,
);

/** Runs `acquire` in a new scope. If it fails or is aborted, all that it had acquired is released first. */
export async function runScope<Output>(
  name: string,
  parent: Context,
  acquire: (scope: Scope) => Output | Promise<Output>,
): Promise<Acquired<Output>> {
  const { controller, detach } = childController(parent.signal);
  const { signal } = controller;
  const context: Context = { ...parent, signal };
  const releases: (() => unknown)[] = [];
  const starting = new Set<Promise<unknown>>();
  let releasing: Promise<void> | undefined;
  let released = false;
  let children = 0;

  function defer(release: () => unknown): void {
    readOption(rule.callback(), release, "scope.defer(): the argument");
    // Code that ignored the abort may still acquire something after the scope has closed.
    if (released) void (async () => release())().catch((error) => suppress(undefined, error));
    else releases.push(release);
  }

  const adopt: Adopt = (start) => {
    const child = start(context).then(({ output, release }) => {
      defer(release);
      return output;
    });
    starting.add(child);
    child.catch(() => {}).finally(() => starting.delete(child));
    return child;
  };

  async function releaseAll(): Promise<void> {
    if (starting.size > 0) controller.abort();
    while (starting.size > 0) await Promise.allSettled(starting);
    const failures: unknown[] = [];
    for (let release = releases.pop(); release; release = releases.pop()) {
      try {
        await release();
      } catch (error) {
        failures.push(error);
      }
    }
    released = true;
    if (failures.length > 0) throw stopFailed(name, failures);
  }

  const release = (): Promise<void> => (releasing ??= releaseAll());
  const scope: Scope = Object.defineProperties(
    {
      signal,
      defer,
      async start<T>(formula: Formula<T>, options: { readonly alias?: string } = {}): Promise<T> {
        readOption(formulaRule, formula, "scope.start(): the argument");
        const { alias = context.alias } = readOption(
          rule.object({ alias: hostNameRule }),
          options,
          "scope.start(): options",
        );
        const sharing = context.sharing && { ...context.sharing, path: `${context.sharing.path}/${children++}` };
        return startIn(scope, formula, { alias, sharing });
      },
    },
    { [contextKey]: { value: context }, [adoptKey]: { value: adopt } },
  );

  try {
    signal.throwIfAborted();
    return { output: await abortable(Promise.resolve(acquire(scope)), signal), release };
  } catch (thrown) {
    const error = signal.aborted
      ? aborted(`The start of ${name}`, signal)
      : toFormulaError(thrown, "START_FAILED", `${name} did not start`);
    controller.abort(error);
    await release().catch((failure) => suppress(error, failure));
    throw error;
  } finally {
    detach();
  }
}

/** Starts a formula as part of `scope`, in a context changed by `changes`. */
export function startIn<Output>(
  scope: Scope,
  formula: Formula<Output>,
  changes: Partial<Context> = {},
): Promise<Output> {
  return adoptIn(scope)((context) => descriptionOf(formula).acquire({ ...context, ...changes }));
}

/** Runs `acquire` in a scope inside `scope`, so that a failure of it is cleaned up before `scope` goes on. */
export function nested<Output>(
  scope: Scope,
  name: string,
  acquire: (inner: Scope) => Promise<Output>,
  changes: Partial<Context> = {},
): Promise<Output> {
  return adoptIn(scope)(() => runScope(name, { ...contextOf(scope), ...changes }, acquire));
}

function adoptIn(scope: Scope): Adopt {
  return (scope as unknown as { [adoptKey]: Adopt })[adoptKey];
}

/** The error for work that a signal has cancelled. */
export function aborted(what: string, signal: AbortSignal): FormulaError<"ABORTED"> {
  return new FormulaError("ABORTED", `${what} was aborted: ${reasonOf(signal.reason)}`, { cause: signal.reason });
}

function stopFailed(name: string, failures: readonly unknown[]): FormulaError {
  if (failures.length === 1 && isFormulaError(failures[0], "STOP_FAILED")) return failures[0];
  const cause = failures.length === 1 ? failures[0] : new AggregateError(failures);
  const reasons = failures.map(reasonOf).join("\n");
  return new FormulaError("STOP_FAILED", `${name} did not stop cleanly: ${reasons}`, { cause });
}
