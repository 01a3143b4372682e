// The plug-in's work in Vitest's main process: it starts the services early, watches their files, and stops them.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Run, type RunnerOptions, startRun } from "@formulas/runner/worker";
import type { Reporter, TestProject } from "vitest/node";
import type { Orders } from "./orders.ts";
import { rerunOnEdits } from "./watch.ts";

/** The path of a file that is built beside the plug-in, with the slashes that Vitest wants. */
export function builtFile(name: "setup-file" | "root-setup"): string {
  return join(fileURLToPath(import.meta.url), `../${name}.mjs`).replaceAll("\\", "/");
}

const served = new WeakSet<TestProject>();

/** Gives a project's test files their services. The returned reporter must hear of each run. */
export function serveProject(project: TestProject, { config, reset = "test" }: RunnerOptions): Reporter {
  const { vitest } = project;
  const root = [project.config.root, vitest.config.root].find((one) => hasConfig(one, config)) ?? project.config.root;
  const orders: Orders = { run: { root, config, owner: process.pid }, reset };
  project.provide("formulas" as never, orders as never);
  const ours = builtFile("setup-file");
  project.config.setupFiles = [ours, ...project.config.setupFiles.filter((file) => file !== ours)];
  // A project may extend a configuration that has the plug-in, and name it again with options of its own.
  if (served.has(project)) return {};
  served.add(project);
  // Side by side, a set-up file of the user's could read the variables before they are there.
  vitest.config.sequence.setupFiles = project.config.sequence.setupFiles = "list";

  let starting: Promise<Run | undefined> | undefined;
  let outdated: typeof starting;
  const noteEdit = (): void => {
    outdated = starting;
  };
  const edits = vitest.config.watch ? rerunOnEdits(project, noteEdit) : undefined;
  vitest.onClose(async () => (await starting)?.stop());

  async function start(): Promise<Run | undefined> {
    const { run: options } = project.getProvidedContext()["formulas" as never] as Orders;
    const old = outdated;
    outdated = undefined;
    try {
      // The host would see the edit itself, but not act on it while a worker of the last run is still ending.
      await (await old)?.stop();
      const run = await startRun({ ...options, watch: edits !== undefined });
      edits?.watch(run.files);
      return run;
    } catch (error) {
      // Each test file asks again, and fails with this error.
      const { files } = error as Partial<Run>;
      if (files) edits?.watch(files);
      return undefined;
    }
  }

  return {
    async onTestRunStart(specifications) {
      if (!specifications.some((one) => one.project === project && one.pool !== "typescript")) return;
      starting = start();
      // The workers start meanwhile, unless they might reach servers that are about to be replaced.
      if (edits) await starting;
    },
  };
}

function hasConfig(folder: string, config: string | undefined): boolean {
  if (config) return existsSync(join(folder, config));
  return readdirSync(folder).some((name) => /^formulas\.config\.[cm]?[jt]s$/.test(name));
}
