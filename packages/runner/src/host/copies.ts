// How each worker gets services of its own from the one start of a configuration.
import type { Forkable, Formula, Started } from "@formulas/core";
import { connectionFacts, formulaFacts, membersOf, stackEnv } from "@formulas/core/toolkit";
import { all, canFork, canReset, isOwnServer, isUsersDatabase, type Part, partsOf } from "./data.ts";
import { isWired } from "./wiring.ts";

/** One worker's version of an output. */
export interface Copy {
  readonly output: object;
  /** Its parts that no other worker has. */
  readonly own: readonly Part[];
  stop(): Promise<unknown>;
}

/** Makes copies of one output. */
export interface Copier {
  copy(): Promise<Copy>;
  /** What users must know of the data that cannot be kept apart. */
  readonly notices: readonly string[];
}

const NOT_OURS = "is never reset, as we did not create its database";

/** Chooses how to copy what a formula has started. A member of a stack's function has no known formula. */
export async function copierFor(output: object, formula: Formula<object> | undefined, path?: string): Promise<Copier> {
  const name = path ?? formula?.name ?? "";
  const members = membersOf(output);
  if (canFork(output)) return forking(output, name);
  if (!members) return formula && isOwnServer(output) ? restarting(output, formula, path) : common(output, name);

  const known = formula && formulaFacts(formula).members;
  if (formula && (await isWired(output, known !== undefined))) return restarting(output, formula, path);
  const copiers = await Promise.all(
    [...members].map(async ([key, member]) => {
      const copier = await copierFor(member, known?.[key] as Formula<object>, path ? `${path}.${key}` : key);
      return { key, member, copier };
    }),
  );
  return {
    notices: copiers.flatMap(({ copier }) => copier.notices),
    async copy() {
      const making = copiers.map(async ({ copier, ...rest }) => ({ ...rest, copy: await copier.copy() }));
      const stop = () => all(making.map(async (one) => (await one.catch(() => undefined))?.copy.stop()));
      const made = await all(making).catch((error: unknown) => stop().then(() => Promise.reject(error)));
      const copied = new Map(made.map(({ key, copy }) => [key, copy.output]));
      const fields = Object.entries(output).flatMap(([field, value]) =>
        made.filter(({ member }) => member === value).map(({ copy }) => [field, copy.output]),
      );
      const own = made.flatMap(({ copy }) => copy.own);
      return {
        output: { ...resetOf(output, own), ...Object.fromEntries(fields), env: stackEnv(copied) },
        own,
        stop,
      };
    },
  };
}

/** A copy of a stack has a `reset` of its own, which must not reach the services that it was copied from. */
function resetOf(stack: { reset?: unknown }, own: readonly Part[]): object {
  if (typeof stack.reset !== "function") return {};
  const outputs = own.map(({ output }) => output).filter(canReset);
  return { reset: async (options: never) => void (await all(outputs.map((output) => output.reset(options)))) };
}

function forking(origin: Forkable, name: string): Copier {
  return {
    notices: [],
    async copy() {
      const fork = (await origin.fork()) as Started<object>;
      return { output: fork, own: [{ name, output: fork }], stop: fork.stop };
    },
  };
}

function common(output: object, name: string): Copier {
  const reason = isUsersDatabase(output)
    ? NOT_OURS
    : connectionFacts(output)
      ? "is `shared`"
      : "cannot be forked or reset";
  return {
    notices: [`${name} ${reason}, so all tests share it and its data`],
    copy: async () => ({ output, own: [], stop: async () => {} }),
  };
}

/** The first worker gets what has been started already, and each other one a new start. */
function restarting(first: object, formula: Formula<object>, path: string | undefined): Copier {
  const name = path ?? formula.name;
  const parts = partsOf(first, name, path);
  const kept = parts.filter(({ output }) => !canReset(output));
  const notices = kept.map((part) =>
    isUsersDatabase(part.output)
      ? `${part.name} ${NOT_OURS}, so all tests share it and its data`
      : `${part.name} cannot be reset, so the tests of a worker share its data`,
  );
  if (membersOf(first)) {
    notices.unshift(`${name} is started for each worker, since its members know each other's addresses`);
  }
  let unused: object | undefined = first;
  return {
    notices,
    async copy() {
      const started = unused ? undefined : await formula.start();
      const output = started ?? (unused as object);
      unused = undefined;
      return { output, own: partsOf(output, name, path), stop: async () => started?.stop() };
    },
  };
}
