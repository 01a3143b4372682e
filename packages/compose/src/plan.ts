import type { Port, Scope } from "@formulas/core";
import { findEngine, makeFormula } from "@formulas/core/toolkit";
import type { Invocation } from "./command.ts";
import { envFileFlags } from "./file/env-files.ts";
import { loadModel, requireService } from "./file/load.ts";
import { locate } from "./file/locate.ts";
import type { Model } from "./file/model.ts";
import { type ComposeService, servicesOf } from "./file/services.ts";
import { inheritedAddresses } from "./isolation/addresses.ts";
import { type ComposeOptions, readSettings, type Settings, waitFor } from "./options.ts";
import { type Match, matchServices } from "./project/connect.ts";
import { uniqueSuffix } from "./unique.ts";

/** All that is settled before a project is started or joined. */
export interface Plan extends Invocation {
  /** The project as the files describe it. */
  readonly model: Model;
  /** Whether we made up its name, so that nothing can exist under it. */
  readonly unique: boolean;
  /** The services that `connect` asks for. */
  readonly matches: readonly Match[];
  /** The ports that `wait` needs, whether or not the files publish them. */
  readonly awaitedPorts: readonly NeededPort[];
}

/** A port of a service that this process must be able to reach. */
export type NeededPort = readonly [service: string, port: Port];

/** Reads the files, and refuses options that do not fit them. Nothing is made on the engine yet. */
export async function planProject(scope: Scope, settings: Settings): Promise<Plan> {
  const location = locate(settings);
  const usual = {
    ...location,
    settings,
    engine: await findEngine(),
    envFlags: envFileFlags(scope, settings, location),
  };
  const isolated = settings.isolate && settings.lifecycle !== "attach";
  const unique = isolated && !settings.projectName;
  const name = unique ? `formulas-${uniqueSuffix()}` : settings.projectName;
  const asInherited = await loadModel(scope, usual, name);
  const invocation = { ...usual, unset: isolated ? inheritedAddresses(asInherited, settings) : [] };
  const model = invocation.unset.length > 0 ? await loadModel(scope, invocation, name) : asInherited;
  for (const option of ["wait", "scale"] as const) {
    for (const service of Object.keys(settings[option] ?? {}))
      if (service !== "*") requireService(model, service, `compose(): ${option}`);
  }
  const awaitedPorts = Object.keys(model.services).flatMap((service) =>
    (waitFor(settings, model, service)?.ports ?? []).map((port: Port) => [service, port] as const),
  );
  return { ...invocation, model, unique, matches: matchServices(model, settings.connect), awaitedPorts };
}

/** The services that `compose(options)` would run. Nothing is started. */
export async function listServices(options: ComposeOptions = {}): Promise<ComposeService[]> {
  const settings = readSettings(options);
  const reading = makeFormula({
    name: "compose",
    identity: settings,
    acquire: (scope) => planProject(scope, settings),
  });
  return reading.use(({ model }) => servicesOf(model));
}
