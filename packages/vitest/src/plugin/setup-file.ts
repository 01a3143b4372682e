// The first set-up file of each test file. When it has run, the variables are in `process.env`.
import { type Services, startRun } from "@formulas/runner/worker";
import { inject } from "vitest";
import { resetBetweenTests } from "./hooks.ts";
import { configKey, type HasConfig, type Orders } from "./orders.ts";

const { run, reset } = inject("formulas" as never) as Orders;

// With `isolate: false` the app's pool outlives a file, so a worker keeps its services. They go when it ends.
const key = Symbol.for(`formulas.claimed ${JSON.stringify(run)}`);
const worker = process as HasConfig & { [key]?: { services: Services; config: string } };
if (worker[key]) {
  await worker[key].services.closeClients();
  await worker[key].services.reset();
} else {
  const { claim, config } = await startRun(run);
  worker[key] = { services: await claim(), config };
}
const { services, config } = worker[key];
worker[configKey] = () => import(/* @vite-ignore */ config);
services.install();

if (reset === "test") resetBetweenTests(services);
