// `@formulas/core/engine`: what `@formulas/kubernetes` is written with. It loads little, as an engine's thread imports it too.
export { debug } from "../base/debug.ts";
export { type ErrorCode, FormulaError } from "../base/errors/formula-error.ts";
export { reasonOf } from "../base/errors/wrapping.ts";
export { invalidOption } from "../base/options/rules.ts";
export { programEnv } from "../base/programs.ts";
export { mask } from "../base/secrets/mask.ts";
export { reveal } from "../base/secrets/secret.ts";
export type { Engine, EngineClient } from "./engine.ts";
export { nameToPull } from "./image-names/mirror.ts";
export type { Frame, Upload } from "./pieces.ts";
export { probeOperations } from "./probing.ts";
export type { ContainerSpec } from "./spec.ts";
export type { ContainerState } from "./state.ts";
export { readTar, sendTar } from "./tar.ts";
