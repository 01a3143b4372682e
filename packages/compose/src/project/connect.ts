import type { Container, Scope } from "@formulas/core";
import { invalidOption, parseReference, type ServiceFacts, serviceFacts } from "@formulas/core/toolkit";
import { requireService } from "../file/load.ts";
import type { Model } from "../file/model.ts";
import type { ComposeService } from "../file/services.ts";
import { inService } from "../run/failure.ts";
import type { Connect, Connector } from "./types.ts";

/** A service, and the function that connects to it. */
export interface Match {
  readonly service: string;
  readonly connector: Connector;
  readonly facts: ServiceFacts;
}

type Described = Partial<Pick<ComposeService, "image" | "labels">>;

const OPTION = "compose(): connect";

/** Finds the service for each entry of `connect`, before anything starts. */
export function matchServices(model: Model, connect: Connect = {}): Match[] {
  const isList = Array.isArray(connect);
  return Object.entries(connect).map(([key, connector]: [string, Connector]) => {
    const facts = serviceFacts(connector) as ServiceFacts;
    if (!isList) requireService(model, key, OPTION);
    return { service: isList ? onlyService(model, facts) : key, connector, facts };
  });
}

function onlyService({ services }: Model, facts: ServiceFacts): string {
  const all = Object.entries(services);
  const found = all.filter(([, service]) => isOfKind(service, facts));
  if (found[0] && found.length === 1) return found[0][0];
  const list = (some: typeof all): string =>
    some
      .map(([name, service]) => `${name} (${service.image ?? "built"}${isIgnored(service) ? ", ignored" : ""})`)
      .join(", ");
  const byName = `Name it, as in \`connect: { ${found[0]?.[0] ?? "db"}: ${facts.name} }\``;
  throw invalidOption(
    OPTION,
    found.length === 0
      ? `finds no service for ${facts.name} among ${list(all)}.\n${byName}, or give it the label \`formulas.service: ${facts.name}\`.`
      : `finds several services for ${facts.name}: ${list(found)}.\n${byName}, or give the others the label \`formulas.ignore\`.`,
  );
}

function isIgnored({ labels }: Described): boolean {
  return !/^(false|0|no|off)$/i.test(labels?.["formulas.ignore"] ?? "false");
}

/** Whether `connect: [connector]` would take this service, going by its image and its `formulas.*` labels. */
export function matchesService(service: Pick<ComposeService, "image" | "labels">, connector: Connector): boolean {
  const facts = serviceFacts(connector);
  return facts !== undefined && isOfKind(service, facts);
}

function isOfKind(service: Described, { name, repositories }: ServiceFacts): boolean {
  if (isIgnored(service)) return false;
  const kind = service.labels?.["formulas.service"];
  if (kind) return kind.trim().toLowerCase() === name.toLowerCase();
  const { registry, path } = parseReference(service.image ?? "") ?? {};
  // A mirror puts its own host and folders in front of the name.
  return repositories.some((repository) => {
    const known = parseReference(repository)?.path;
    return path === known || path === `library/${known}` || (registry !== undefined && path?.endsWith(`/${known}`));
  });
}

/** Logs in to each match. The connections close with `scope`. */
export function openConnections(
  scope: Scope,
  matches: readonly Match[],
  containerOf: (service: string) => Container,
  timeout: number,
): Promise<unknown[]> {
  return Promise.all(
    matches.map(async ({ service, connector }) => {
      const formula = connector.attach(containerOf(service), { timeout });
      return scope.start(formula).catch((error) => Promise.reject(inService(service, error)));
    }),
  );
}

/** The connections in the shape of `connect`. An array also has each under its service's name and its function's. */
export function arrangeConnections(
  connect: Connect | undefined,
  matches: readonly Match[],
  opened: readonly unknown[],
): unknown {
  if (!Array.isArray(connect)) return Object.fromEntries(matches.map(({ service }, index) => [service, opened[index]]));
  const list = [...opened];
  for (const nameOf of [(match: Match) => match.service, (match: Match) => match.facts.name]) {
    for (const [index, name] of matches.map(nameOf).entries()) {
      if (!(name in list)) Object.defineProperty(list, name, { value: opened[index] });
    }
  }
  return list;
}
