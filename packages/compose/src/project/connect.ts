import type { Container, Scope } from "@formulas/core";
import { invalidOption } from "@formulas/core/service";
import { matchesService, type ServiceFacts, serviceFacts } from "@formulas/core/toolkit";
import { requireService } from "../file/load.ts";
import type { Model, ServiceModel } from "../file/model.ts";
import { inService } from "../run/failure.ts";
import { type Startup, serverPort } from "./server-port.ts";
import type { Connect, Connector } from "./types.ts";

/** A service, and the function that connects to it. */
export interface Match {
  readonly service: string;
  readonly connector: Connector;
  readonly facts: ServiceFacts;
}

const OPTION = "compose(): connect";

/** Finds the service for each entry of `connect`, before anything starts. */
export function matchServices(model: Model, connect: Connect = {}): Match[] {
  const isList = Array.isArray(connect);
  return Object.entries(connect).map(([key, connector]: [string, Connector]) => {
    const facts = serviceFacts(connector) as ServiceFacts;
    if (!isList) requireService(model, key, OPTION);
    return { service: isList ? onlyService(model, connector, facts) : key, connector, facts };
  });
}

function onlyService({ services }: Model, connector: Connector, facts: ServiceFacts): string {
  const all = Object.entries(services);
  const direct = all.filter(([, service]) => matchesService(service, connector));
  // A job may be built on the server's image too, for the client in it. It then depends on the server.
  const built = all.filter(([, { labels, "x-base-image": image }]) => matchesService({ image, labels }, connector));
  const servers = built.filter(([, { depends_on = {} }]) => !built.some(([name]) => name in depends_on));
  const found = direct.length > 0 ? direct : servers;
  if (found[0] && found.length === 1) return found[0][0];
  const isIgnored = ({ labels }: ServiceModel): boolean =>
    !matchesService({ labels: { ...labels, "formulas.service": facts.name } }, connector);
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

/** Logs in to each match. The connections close with `scope`. */
export function openConnections(
  scope: Scope,
  { services }: Model,
  matches: readonly Match[],
  containerOf: (service: string) => Container,
  timeout: number,
): Promise<unknown[]> {
  return Promise.all(
    matches.map(async ({ service, connector, facts }) => {
      const container = containerOf(service);
      const port = serverPort(facts, services[service] ?? {}, (await container.inspect()).Config as Startup);
      const formula = connector.attach(container, {
        timeout,
        ...(port !== facts.driver.port && { containerPort: port }),
      });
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
