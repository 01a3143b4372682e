export type { Column, CsvOptions, ForeignKey, Seeder, Table } from "./csv/types.ts";
export { scriptFailed } from "./failure.ts";
export { openScript } from "./script.ts";
export type { Init, InitStep, MigrationTool, PathStep, Script, ScriptFormat, ScriptRunner } from "./types.ts";
