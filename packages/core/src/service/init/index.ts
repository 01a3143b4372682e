export { scriptFailed } from "./failure.ts";
export { openScript } from "./script.ts";
export type { Init, InitStep, Script, ScriptFormat, ScriptRunner } from "./types.ts";
