// `@formulas/vitest/plugin`. A configuration file imports it, so it must not import Vitest's own test API.
import { checkRunnerOptions, type RunnerOptions } from "@formulas/runner/worker";
import type { Plugin } from "vitest/config";
import type { TestProject } from "vitest/node";
import { builtFile, isServed, serveProject } from "./project.ts";

export type { RunnerOptions } from "@formulas/runner/worker";

/**
 * The Vitest plug-in. It starts the services of `formulas.config.ts` once, gives each worker forks of its own in
 * `process.env`, and brings the data back before each test.
 */
export function formulas(options: RunnerOptions = {}): Plugin {
  return {
    name: "formulas",
    async config({ test }) {
      // Vite also builds the app with this configuration, and then there is nothing to do.
      await checkRunnerOptions(options, "formulas()");
      // Vitest calls no other hook of a plug-in that stands beside `projects`.
      return test?.projects ? { test: { globalSetup: [builtFile("root-setup")] } } : undefined;
    },
    configureVitest({ project, vitest }) {
      vitest.config.reporters.push(serveProject(project, options));
    },
    api: {
      /** A project does not inherit plug-ins unless it asks to. If none has this one, it was meant for them all. */
      async adoptProjects({ vitest }: TestProject): Promise<void> {
        if (vitest.projects.some(isServed)) return;
        const reporters = vitest.projects.map((project) => serveProject(project, options));
        const announce = (specifications: Parameters<typeof vitest.runTestSpecifications>[0]): Promise<unknown> =>
          Promise.all(reporters.map((reporter) => reporter.onTestRunStart?.(specifications)));
        vitest.onTestsRerun(async (specifications) => void (await announce(specifications)));
        await announce(await vitest.globTestSpecifications());
      },
    },
  };
}
