import type { Scope } from "@formulas/core";
import { contextOf, debug, makeFormula } from "@formulas/core/toolkit";
import { runOnModel } from "../command.ts";
import type { Model } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import type { Member } from "./survey.ts";

/** What a service's `stop_grace_period` comes to, in ms. */
export function graceOf({ inspection }: Member): number | undefined {
  const { StopTimeout } = inspection.Config as { StopTimeout?: number | null };
  return StopTimeout ? StopTimeout * 1000 : undefined;
}

/**
 * Has Compose stop the services that ask for a careful stop, when `scope` is released. It runs their `pre_stop` hooks,
 * and stops each before those that it depends on. The returned function takes that back.
 */
export function stopCarefullyWith(scope: Scope, plan: Plan, model: Model, members: readonly Member[]): () => void {
  const due = members.filter(({ service }) => {
    const { stop_grace_period, pre_stop } = model.services[service] ?? {};
    return stop_grace_period || pre_stop;
  });
  const names = [...new Set(due.map(({ service }) => service))];
  let cancelled = names.length === 0 || contextOf(scope).keeps;
  const timeout = due.reduce((sum, member) => sum + (graceOf(member) ?? 10_000), 60_000);
  // A scope that is being released runs no more commands, so this has one of its own.
  const stopping = makeFormula({
    name: "compose stop",
    identity: model.name,
    acquire: (own) => runOnModel(own, plan, model, ["stop", "--", ...names], { timeout }),
  });
  scope.defer(async () => {
    if (cancelled) return;
    // The removal that follows ends them in any case.
    await stopping.use(({ exitCode, output }) => exitCode === 0 || debug(`compose stop: ${output}`));
  });
  return () => {
    cancelled = true;
  };
}

const UNITS: Readonly<Record<string, number>> = { h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

/** The plan of a project that the guard will end, as it does a shared one. It reads each grace from a label. */
export function withGraceLabels(plan: Plan): Plan {
  const model = structuredClone(plan.model);
  for (const service of Object.values(model.services)) {
    // Compose prints a duration as Go does: "1m30s".
    const parts = [...(service.stop_grace_period ?? "").matchAll(/([\d.]+)(ms|h|m|s)/g)];
    const grace = parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (UNITS[unit] ?? 0), 0);
    if (grace > 0) service.labels = { ...service.labels, "formulas.stop-timeout": String(grace) };
  }
  return { ...plan, model };
}
