// `@formulas/core/toolkit`: what compose, dockerfile, vitest, the command line and the Builder need beside
// `@formulas/core/service`. They are published on their own, so each name here is a promise too.
export { fateOf, processStamp } from "./cleanup/liveness.ts";
export { containerRules } from "./container/options.ts";
export type { DockerCommand, DockerResult } from "./docker-command/run.ts";
export { quoteOutput } from "./docker-command/transcript.ts";
export { reasonOf, toFormulaError } from "./errors/wrapping.ts";
export { digest } from "./formula/identity.ts";
export { parseReference } from "./image/reference.ts";
export { takeInventory } from "./inventory/inventory.ts";
export type { InventoryItem } from "./inventory/item.ts";
export { type Rules, readOption, readOptions } from "./options/rules.ts";
export { debug, notice } from "./report/debug.ts";
export { maskWhenShown } from "./secrets/inspect.ts";
export { mask } from "./secrets/mask.ts";
export { type ServiceFacts, serviceFacts } from "./service/facts.ts";
export { exclusively, share } from "./sharing/share.ts";
export { variableName } from "./stack/env.ts";
export { abortable } from "./time/abort.ts";
export { after, now } from "./time/clock.ts";
export { type Engine, findEngine } from "./toolkit/engine.ts";
export { contextOf, formulaFacts, makeFormula } from "./toolkit/formulas.ts";
export type { ContainerHandle } from "./toolkit/handle.ts";
export { matchesService } from "./toolkit/matching.ts";
export { currentSettings } from "./toolkit/settings.ts";
