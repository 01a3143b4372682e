import type { Formula } from "@formulas/core";
import { invalidOption, rule } from "@formulas/core/service";
import { formulaFacts, notice, readOption, reasonOf } from "@formulas/core/toolkit";
import type { TestProject } from "vitest/node";
import { rerunOnEdits } from "./plugin/watch.ts";

type Variables = Record<string, string | undefined>;

/**
 * The default export for a `globalSetup` file. It starts the formula before the first test, puts its `env` into the
 * workers, and stops it after the last. In watch mode, an edit to what `init` reads starts it anew and reruns the tests.
 */
export function createGlobalSetup(
  formula: Formula<{ readonly env: Readonly<Record<string, string>> }>,
): (project: { readonly config: { env?: Partial<Variables> } }) => Promise<() => Promise<void>> {
  const formulaRule = rule.instance(
    "a formula, such as postgres() or stack({ db: postgres() })",
    (value) => formulaFacts(value) !== undefined,
  );
  readOption(formulaRule, formula, "createGlobalSetup(): the argument");

  const restores: (() => void)[] = [];

  async function start(config: { env?: Partial<Variables> }): Promise<() => Promise<void>> {
    const started = await formula.start();
    const { env } = started;
    if (typeof env !== "object" || env === null) {
      await started.stop();
      throw invalidOption(`createGlobalSetup(): ${formula.name}`, "has no `env`. Put it in a stack, which gives one.");
    }
    config.env ??= {};
    // The project's own variables win in its workers, and keep projects apart. The process's are for later set-up files.
    restores.unshift(assign(config.env, env), assign(process.env, env));
    return started.stop;
  }

  return async (project) => {
    const watches = (project as Partial<TestProject>).vitest?.config.watch;
    const stop = await (watches
      ? keepFresh(project as TestProject, () => start(project.config))
      : start(project.config));
    return () => {
      for (const restore of restores.splice(0)) restore();
      return stop();
    };
  };
}

type Stop = () => Promise<void>;

/** Starts, and does so again before a rerun if what `init` read has changed. */
async function keepFresh(project: TestProject, start: () => Promise<Stop>): Promise<Stop> {
  const { noteSources } = await import("@formulas/runner/host");
  const edits = rerunOnEdits(project);
  let isOutdated = (): boolean => false;
  let stop: Stop | undefined;

  async function startAnew(): Promise<void> {
    const sources = noteSources();
    isOutdated = () => true;
    try {
      await stop?.();
      stop = await start();
      isOutdated = sources.haveChanged;
    } finally {
      sources.close();
      edits.watch(sources.paths());
    }
  }

  await startAnew();
  project.onTestsRerun(async () => {
    // An error here would end watch mode. The variables still name the stopped servers, so the tests fail.
    if (isOutdated()) await startAnew().catch((error) => notice(`the global set-up failed: ${reasonOf(error)}`));
  });
  return async () => stop?.();
}

function assign(target: Variables, values: Readonly<Variables>): () => void {
  const before = Object.keys(values).map((name) => [name, target[name]] as const);
  Object.assign(target, values);
  return () => {
    for (const [name, value] of before) {
      if (value === undefined) delete target[name];
      else target[name] = value;
    }
  };
}
