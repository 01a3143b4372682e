// `@formulas/runner/host`: for a program that starts a configuration's services itself, as the command line does.
export { findConfig, loadConfig, resolveFrom } from "./config.ts";
export { type Served, serveServices } from "./serve.ts";
export { noteSources, type Sources } from "./sources.ts";
export { type Variables, type VariablesOptions, variablesOf } from "./variables.ts";
