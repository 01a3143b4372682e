import { rule } from "@formulas/core/service";
import { readOption } from "@formulas/core/toolkit";
import { joinServices } from "@formulas/runner/worker";
import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from "@playwright/test";
import type { AppServer } from "./app-server/options.ts";
import { appServerFormula, type RunningApp } from "./app-server/start.ts";
import { type CleanData, cleanData } from "./clean-data.ts";
import { checkArrangement } from "./services/arrangement.ts";
import { servicesOnImport } from "./services/on-import.ts";

/** What `use` takes beside Playwright's own options. For the types, write `defineConfig<FormulasOptions>(…)`. */
export interface FormulasOptions {
  /** Starts the app's server for each worker, on that worker's services and a free port, and sets `baseURL`. */
  appServer: AppServer | string | undefined;
  /** When the data is brought back: before each test, or only before each file. Default: `"test"`. */
  reset: "test" | "file";
}

interface TestFixtures extends Pick<FormulasOptions, "reset"> {
  _formulasHookOrTest: undefined;
  _formulasTest: undefined;
}

interface WorkerFixtures extends Pick<FormulasOptions, "appServer"> {
  _formulasWorker: { readonly data: CleanData; readonly app?: RunningApp };
}

/** A reset does not count against the test's time-out, but has this one. */
const RESET_LIMIT = 120_000;
// As Playwright's own fixture for traces does, this also runs around each `beforeAll` and `afterAll` hook.
const AROUND_ALL_HOOKS = "all-hooks-included" as unknown as true;

const found = servicesOnImport();

/** Playwright's `test`, with the services of `formulas.config.ts`, and clean data for each test. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & Pick<FormulasOptions, "reset">,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & Pick<FormulasOptions, "appServer">
> = base.extend<TestFixtures, WorkerFixtures>({
  appServer: [undefined, { option: true, scope: "worker", box: true }],
  reset: ["test", { option: true, box: true }],

  _formulasWorker: [
    async ({ appServer }, use, worker) => {
      checkArrangement(worker, found?.command !== undefined, appServer !== undefined);
      const services = await joinServices(found?.address);
      try {
        services.install();
        const data = cleanData(services);
        if (appServer === undefined) {
          // An earlier command's data may be anyone's by now, so its files begin with what `init` left.
          if (found?.command === "webServer") await services.baseline.save();
          return await use({ data });
        }
        if (found?.command === "earlier") await services.baseline.restore();
        await appServerFormula(appServer, worker.config, services.variables).use(async (app) => {
          await services.baseline.save();
          await use({ data, app });
        });
      } finally {
        await services.release();
      }
    },
    { auto: true, scope: "worker", box: true, timeout: 0 },
  ],

  baseURL: [
    ({ baseURL, _formulasWorker }, use) => use(_formulasWorker.app?.url ?? baseURL),
    { scope: "test", box: true },
  ],

  _formulasHookOrTest: [
    async ({ _formulasWorker: worker, reset }, use, info) => {
      await worker.data.beforeHookOrTest(info, readOption(rule.choice("test", "file"), reset, "use: reset"));
      await use(undefined);
      worker.app?.assertRunning();
    },
    { auto: AROUND_ALL_HOOKS, box: true, timeout: RESET_LIMIT },
  ],

  _formulasTest: [
    async ({ _formulasWorker: worker, reset }, use, info) => {
      worker.data.itIsATest(info, reset);
      await use(undefined);
    },
    { auto: true, box: true },
  ],
});
