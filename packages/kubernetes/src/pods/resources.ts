import type { V1ResourceRequirements } from "@kubernetes/client-node";

/** Amounts by resource, such as `{ cpu: "500m" }`. */
export type Resources = Readonly<Record<string, string>>;

export const QUANTITY = /^(\d+(?:\.\d+)?)(m|[kMGT]|[KMGT]i)?$/;

/** Small, so that a full cluster still has room, but enough for the scheduler to spread the pods by. */
const DEFAULT_REQUESTS: Resources = { cpu: "25m", memory: "64Mi" };

function amountOf(quantity: string): number {
  const [, number, unit = ""] = QUANTITY.exec(quantity) ?? [];
  const power = unit === "m" ? -1 : unit ? "KMGT".indexOf(unit.charAt(0).toUpperCase()) + 1 : 0;
  return Number(number) * (unit.endsWith("i") ? 1024 : 1000) ** power;
}

/** A container's requests and limits. Its own options come before the settings, and no request exceeds its limit. */
export function resourcesFor(
  settings: { readonly requests: Resources; readonly limits: Resources },
  { cpus, memory }: { readonly cpus?: number; readonly memory?: number } = {},
): V1ResourceRequirements {
  const limits: Record<string, string> = { ...settings.limits };
  if (cpus) limits.cpu = `${Math.ceil(cpus * 1000)}m`;
  if (memory) limits.memory = String(memory);
  const requests = Object.entries({ ...DEFAULT_REQUESTS, ...settings.requests }).map(([name, request]) => {
    const limit = limits[name] ?? request;
    return [name, amountOf(limit) < amountOf(request) ? limit : request];
  });
  return { requests: Object.fromEntries(requests), limits };
}
