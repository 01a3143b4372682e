import {
  checkRunnerOptions,
  type DataTracker,
  type Services,
  startRun,
  trackData,
  trackLeftovers,
} from "@formulas/runner/worker";
import type { EnvironmentConfig } from "./jest-types.ts";

/** The services of one test file. */
export interface FileServices {
  /** Missing if the data is left alone between tests. */
  readonly data?: DataTracker;
  /** Stops what the file has left running, and gives the services back. */
  end(): Promise<void>;
}

/** Jest does not tear an environment down if one of the `setupFiles` fails, so the next file does that. */
let previous: FileServices | undefined;

/** Claims services for the file that will run in `global`, and puts their variables there. */
export async function beginFile(config: EnvironmentConfig, global: typeof globalThis): Promise<FileServices> {
  await previous?.end();
  const { globalConfig, projectConfig } = config;
  // The other options are for Jest's own environment.
  const { config: file, reset } = projectConfig.testEnvironmentOptions;
  const options = await checkRunnerOptions({ config: file, reset }, "testEnvironmentOptions");
  const run = await startRun({
    root: projectConfig.rootDir,
    config: options.config,
    owner: /processChild\.js$/.test(process.argv[1] ?? "") ? process.ppid : process.pid,
    watch: globalConfig.watch || globalConfig.watchAll,
  });
  const services = await run.claim();
  const restoreEnv = installOutside(services);
  services.install(global.process);
  const leftovers = trackLeftovers(global);

  previous = {
    data: options.reset === "file" ? undefined : trackData(services),
    async end() {
      previous = undefined;
      await services.closeClients();
      leftovers.end(services.ports);
      restoreEnv();
      await services.release();
    },
  };
  return previous;
}

/** A test sees a copy of `process.env`, but the programs that it starts inherit the real one. */
function installOutside(services: Services): () => void {
  const before = [...Object.keys(services.variables), ...services.unset].map(
    (name) => [name, process.env[name]] as const,
  );
  services.install({ env: process.env });
  return () => {
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  };
}
