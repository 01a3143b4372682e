// `@formulas/core/toolkit`: what compose, dockerfile, vitest, the command line and the Builder need beside
// `@formulas/core/service`. They are published on their own, so each name here is a promise too.

export { debug, notice } from "../base/debug.ts";
export { reasonOf, toFormulaError } from "../base/errors/wrapping.ts";
export { type Rules, readOption, readOptions } from "../base/options/rules.ts";
export { maskWhenShown } from "../base/secrets/inspect.ts";
export { concealPassword, mask } from "../base/secrets/mask.ts";
export { stateFolder } from "../base/state/home.ts";
export { readRecord, writeRecord } from "../base/state/records.ts";
export { abortable } from "../base/time/abort.ts";
export { after, now } from "../base/time/clock.ts";
export { containerRules } from "../container/options.ts";
export { parseReference } from "../engine/image-names/reference.ts";
export { digest } from "../formula/identity.ts";
export { exclusively } from "../lifetime/locks/lock.ts";
export { processStamp } from "../lifetime/owners/stamp.ts";
export { projectRoot } from "../lifetime/sharing/options.ts";
export { share } from "../lifetime/sharing/share.ts";
export type { ConnectionFacts } from "../service/connection.ts";
export { type ServiceFacts, serviceFacts } from "../service/facts.ts";
export { onInitInput } from "../service/init/inputs.ts";
export { joinEnvs, readEnv } from "../stack/conventional.ts";
export { stackEnv, variableName } from "../stack/env.ts";
export { membersOf } from "../stack/members.ts";
export { loadCache, saveCache } from "./cache-folder/index.ts";
export { connectionFacts, connectionFrom } from "./connections.ts";
export type { DockerCommand, DockerResult } from "./docker-command/run.ts";
export { quoteOutput } from "./docker-command/transcript.ts";
export { type Engine, findEngine } from "./engine.ts";
export { contextOf, formulaFacts, makeFormula } from "./formulas.ts";
export type { ContainerHandle } from "./handle.ts";
export { takeInventory } from "./inventory/inventory.ts";
export type { InventoryItem } from "./inventory/item.ts";
export { matchesService } from "./matching.ts";
export { fateOf } from "./ownership.ts";
export { currentSettings } from "./settings.ts";
