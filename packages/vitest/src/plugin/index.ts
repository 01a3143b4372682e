// `@formulas/vitest/plugin`. A configuration file imports it, so it must not import Vitest's own test API.
import { checkRunnerOptions, type RunnerOptions } from "@formulas/runner/worker";
import type { Plugin } from "vitest/config";
import { builtFile, serveProject } from "./project.ts";

export type { RunnerOptions } from "@formulas/runner/worker";

/**
 * The Vitest plug-in. It starts the services of `formulas.config.ts` once, gives each worker forks of its own in
 * `process.env`, and brings the data back before each test.
 */
export function formulas(options: RunnerOptions = {}): Plugin {
  return {
    name: "formulas",
    async config({ test }) {
      await checkRunnerOptions(options, "formulas()");
      // Vitest calls no other hook of a plug-in that stands beside `projects`.
      const globalSetup = test?.projects ? [builtFile("root-setup")] : [];
      return { test: { setupFiles: [builtFile("setup-file")], globalSetup } };
    },
    configureVitest({ project, vitest }) {
      vitest.config.reporters.push(serveProject(project, options));
    },
  };
}
