// `@formulas/runner/host`: for a program that starts a configuration's services itself, as the command line does.

export { findRunning } from "../running/find.ts";
export { listRunning, type Running } from "../running/register.ts";
export { assertAnyReset } from "../running/reset.ts";
export { findConfig, loadConfig, resolveFrom } from "./config.ts";
export { type Served, type ServeOptions, serveServices } from "./serve.ts";
export { noteSources, type Sources } from "./sources.ts";
export { type Variables, type VariablesOptions, variablesOf } from "./variables.ts";
