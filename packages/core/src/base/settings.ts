import { invalidOption, readOption, rule } from "./options/rules.ts";

// Each is read when it is needed, so that a test's set-up may set it after the import.

/** A variable's value, with an empty one counted as unset. */
export function variable(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

function flag(name: string, fallback: boolean): boolean {
  const value = variable(name)?.toLowerCase();
  if (value === undefined) return fallback;
  if (["1", "true", "on", "yes"].includes(value)) return true;
  if (["0", "false", "off", "no"].includes(value)) return false;
  throw invalidOption(name, `must be 1 or 0 (or on, off, true, false), but is "${value}".`);
}

/** `FORMULAS_ENGINE`. Nothing else chooses Kubernetes, as a developer's current context may be production. */
export function engineKind(): "docker" | "kubernetes" {
  const kind = variable("FORMULAS_ENGINE") ?? "docker";
  if (kind === "docker" || kind === "kubernetes") return kind;
  throw invalidOption(
    "FORMULAS_ENGINE",
    `must be "docker", which also stands for Podman, or "kubernetes", but is "${kind}".`,
  );
}

/** `FORMULAS_KEEP`: whether to leave everything running. */
export function keepsEverything(): boolean {
  return flag("FORMULAS_KEEP", false);
}

/** `FORMULAS_CACHE`: whether warm starts are on. */
export function cachesData(): boolean {
  return flag("FORMULAS_CACHE", true);
}

/** `FORMULAS_SHARE`: whether `shared` has any effect. */
export function sharesAnything(): boolean {
  return flag("FORMULAS_SHARE", true);
}

const USUAL_TIMEOUT = 60_000;

/** The default of a `timeout` option, in ms: `FORMULAS_TIMEOUT`, or else `own`. One above a minute is never lowered. */
export function defaultTimeout(own: number = USUAL_TIMEOUT): number {
  const value = variable("FORMULAS_TIMEOUT");
  if (value === undefined) return own;
  if (!/^[1-9]\d{0,8}$/.test(value))
    throw invalidOption("FORMULAS_TIMEOUT", `must be a number of ms, such as 180000, but is "${value}".`);
  return own > USUAL_TIMEOUT ? Math.max(own, Number(value)) : Number(value);
}

/** When to pull an image. */
export type PullPolicy = "missing" | "always" | "never";

export const pullRule = rule.choice("missing", "always", "never");

/** `FORMULAS_PULL`. */
export function defaultPullPolicy(): PullPolicy {
  return readOption(pullRule, variable("FORMULAS_PULL") ?? "missing", "FORMULAS_PULL") as PullPolicy;
}

/** `FORMULAS_STOP_TIMEOUT`, in ms. */
export function defaultStopTimeout(): number {
  const value = variable("FORMULAS_STOP_TIMEOUT") ?? "0";
  if (!/^\d+$/.test(value)) throw invalidOption("FORMULAS_STOP_TIMEOUT", `must be a number of ms, but is "${value}".`);
  return Number(value);
}
