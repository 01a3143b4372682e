// Refuses each set-up in which the tests would run, but not on clean data.
import { invalidOption } from "@formulas/core/service";
import type { WorkerInfo } from "@playwright/test";

const WHERE = "@formulas/playwright:";
const FOR_EACH_WORKER = 'a server for each worker, with use: { appServer: "npm start" }';

export function checkArrangement(worker: WorkerInfo, ofCommand: boolean, hasAppServer: boolean): void {
  const { workers } = worker.config;
  if (ofCommand && workers > 1) {
    const problem = `${workers} workers would share the one database of \`formulas run\`, and reset it under each other.`;
    const parallel = hasAppServer
      ? "leave out `formulas run`, so that each worker gets services of its own"
      : `replace \`formulas run\` and \`webServer\` with ${FOR_EACH_WORKER}`;
    throw invalidOption(WHERE, `${problem}\nSet workers: 1. Or, to run in parallel, ${parallel}.`);
  }
  const setting = ofCommand || hasAppServer ? undefined : serverSetting(worker);
  if (setting) {
    const lines = [
      `the server of \`${setting}\` was not started with these tests' services, so its data would not be reset. Choose one:`,
      `- ${FOR_EACH_WORKER};`,
      '- one server, with webServer: { command: "npx formulas run -- npm start" } and workers: 1;',
      "- a server that already runs under `formulas run`, with FORMULAS_SERVICES set to that command's process id.",
    ];
    throw invalidOption(WHERE, lines.join("\n"));
  }
}

/** The setting which shows that all workers use one server. */
function serverSetting({ config, project }: WorkerInfo): string | undefined {
  const { webServer = [] } = project as { webServer?: unknown[] };
  // Playwright keeps a list of web servers out of the configuration's public fields.
  const hasList = Object.getOwnPropertySymbols(config).some((key) => Reflect.get(config, key)?.webServers?.length > 0);
  if (config.webServer || hasList || webServer.length > 0) return "webServer";
  return project.use.baseURL ? "baseURL" : undefined;
}
