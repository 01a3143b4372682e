import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { rule } from "../../base/options/rules.ts";
import { sharesAnything } from "../../base/settings.ts";
import type { Context } from "../../formula/context.ts";
import { digest } from "../../formula/identity.ts";
import type { Shared } from "../../formula/types.ts";

/** How long a share outlives its last holder, in ms, unless the user says. */
export const DEFAULT_LINGER = 5000;

export const sharedRule = rule.either(rule.boolean(), rule.object({ linger: rule.integer() }));

/** How long a start's share lingers, by its own option or that of the stack around it; `undefined` if it is not shared. */
export function lingerOf(shared: Shared | undefined, context: Context): number | undefined {
  if (!shared) return context.sharing?.linger;
  if (!sharesAnything()) return undefined;
  const own = (shared === true ? undefined : shared.linger) ?? DEFAULT_LINGER;
  // On a shared stack's network, a member that outlived the stack would be cut off.
  return context.sharing && context.network ? context.sharing.linger : own;
}

/** The sharing that a stack or general formula passes on to its parts. */
export function sharingFor(shared: Shared | undefined, context: Context, identity: unknown): Context["sharing"] {
  const linger = lingerOf(shared, context);
  return linger === undefined ? undefined : { linger, path: `${context.sharing?.path ?? ""}/${digest(identity)}` };
}

/** The folder of the nearest `package.json`. Two projects never share. */
export function projectRoot(): string {
  const start = realpathSync(process.cwd());
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
  }
  return start;
}
