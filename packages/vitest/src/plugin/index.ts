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
      const besideProjects = test?.projects && {
        // Vitest calls no other hook of a plug-in that stands there.
        globalSetup: [builtFile("root-setup")],
        // In Vitest 5, a project that shares this server misses this hook. It would then run our set-up file once for
        // each worker, and not for each test file.
        sharedViteServer: false,
      };
      return { test: { setupFiles: [builtFile("setup-file")], ...besideProjects } };
    },
    configureVitest({ project, vitest }) {
      vitest.config.reporters.push(serveProject(project, options));
    },
  };
}
