import {
  cachesData,
  defaultPullPolicy,
  defaultStopTimeout,
  defaultTimeout,
  keepsEverything,
  sharesAnything,
} from "../base/settings.ts";
import { stateFolder } from "../base/state/home.ts";
import type { PullPolicy } from "../container/types.ts";

/** The state folder and the default pull policy. It throws for a `FORMULAS_…` switch whose value cannot be read. */
export function currentSettings(): { readonly home: string; readonly pull: PullPolicy } {
  for (const read of [defaultTimeout, defaultStopTimeout, keepsEverything, cachesData, sharesAnything]) read();
  return { home: stateFolder(), pull: defaultPullPolicy() };
}
