import type { Port, Scope } from "@formulas/core";
import { findEngine, makeFormula } from "@formulas/core/toolkit";
import type { Invocation } from "./command.ts";
import { envFileFlags } from "./file/env-files.ts";
import { loadModel, requireService } from "./file/load.ts";
import { locate } from "./file/locate.ts";
import type { Model } from "./file/model.ts";
import { type ComposeService, servicesOf } from "./file/services.ts";
import { type ComposeOptions, readSettings, type Settings } from "./options.ts";
import { type Match, matchServices } from "./project/connect.ts";
import { uniqueSuffix } from "./unique.ts";

/** All that is settled before a project is started or joined. */
export interface Plan extends Invocation {
  /** The project as the files describe it. */
  readonly model: Model;
  /** Whether we made up its name, so that nothing can exist under it. */
  readonly unique: boolean;
  /** The ports that `wait` and `connect` need, whether or not the files publish them. */
  readonly neededPorts: readonly (readonly [service: string, port: Port])[];
}

/** Reads the files, and refuses options that do not fit them. Nothing is made on the engine yet. */
export async function planProject(scope: Scope, settings: Settings): Promise<{ plan: Plan; matches: Match[] }> {
  const location = locate(settings);
  const invocation = {
    ...location,
    settings,
    engine: await findEngine(),
    envFlags: envFileFlags(scope, settings, location),
  };
  const unique = !settings.projectName && settings.isolate && settings.lifecycle !== "attach";
  const model = await loadModel(scope, invocation, unique ? `formulas-${uniqueSuffix()}` : settings.projectName);
  for (const option of ["wait", "scale"] as const) {
    for (const name of Object.keys(settings[option] ?? {})) requireService(model, name, `compose(): ${option}`);
  }
  const matches = matchServices(model, settings.connect);
  const neededPorts = [
    ...matches.map(({ service, facts }) => [service, facts.driver.port] as const),
    ...Object.entries(settings.wait ?? {}).flatMap(([service, { ports }]) =>
      ports.map((port: Port) => [service, port] as const),
    ),
  ];
  return { plan: { ...invocation, model, unique, neededPorts }, matches };
}

/** The services that `compose(options)` would run. Nothing is started. */
export async function listServices(options: ComposeOptions = {}): Promise<ComposeService[]> {
  const settings = readSettings(options);
  const reading = makeFormula({
    name: "compose",
    identity: settings,
    acquire: (scope) => planProject(scope, settings),
  });
  return reading.use(({ plan }) => servicesOf(plan.model));
}
