export type { Init, InitStep, Script, ScriptFormat, ScriptRunner } from "./types.ts";
