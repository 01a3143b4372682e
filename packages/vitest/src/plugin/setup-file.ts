// The first set-up file of each test file. When it has run, the variables are in `process.env`.
import { type Services, startRun } from "@formulas/runner/worker";
import { inject } from "vitest";
import { resetBetweenTests } from "./hooks.ts";
import type { Orders } from "./orders.ts";

const { run, reset } = inject("formulas" as never) as Orders;

// With `isolate: false` the app's pool outlives a file, so a worker keeps its services. They go when it ends.
const key = Symbol.for(`formulas.claimed ${JSON.stringify(run)}`);
const worker = process as { [key]?: Services };
const earlier = worker[key];
await earlier?.closeClients();
await earlier?.reset();
const services = earlier ?? (await (await startRun(run)).claim());
worker[key] = services;
services.install();

if (reset === "test") resetBetweenTests(services);
