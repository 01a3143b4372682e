// An external network is the project's way to things outside it, but the developer's own stack is on it too, under the
// same names. So the services find each other on a network of the run's own, and join the external one beside that,
// with the names that they must not look up there hidden.
import { FormulaError, type Inspection, type Scope } from "@formulas/core";
import { quoteOutput } from "@formulas/core/toolkit";
import type { Model, ServiceModel } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import type { Member } from "../run/survey.ts";
import { warn } from "../warn.ts";
import { holdsData } from "./data-folders.ts";
import { belongsToATest, isOffLimits, nameOf, toReach } from "./outsiders.ts";

/** How one service joins one external network. */
export interface Visit {
  readonly service: string;
  readonly network: string;
  /** For `docker network connect`. */
  readonly flags: readonly string[];
}

/**
 * Docker never looks up a link's alias on the link's network, whether or not the link leads anywhere. So a link to
 * this name hides a name there, also from a container that comes later, and while the run's own service is down.
 */
const NOWHERE = "formulas-nowhere.invalid";

/** The engine's own networks, which have no names to look up. */
const BUILT_IN = /^(host|none|bridge|default|podman|private|slirp4netns|pasta)$|:/;

/** Gives the run networks of its own, and says which external ones its services are to join as well. */
export async function freeNetworks(scope: Scope, plan: Plan, model: Model): Promise<Visit[]> {
  declareNetworkModes(model);
  const visits: Visit[] = [];
  const networks = model.networks ?? {};
  for (const [key, { external, ...network }] of Object.entries(networks)) {
    const { name = key } = network;
    if (external && BUILT_IN.test(name)) continue;
    networks[key] = { ...network, name: `${model.name}_${key}` };
    // Only one network can have this name for its interface.
    delete network.driver_opts?.["com.docker.network.bridge.name"];
    if (!external) continue;
    if (await plan.engine.has("network", name)) visits.push(...(await visitsTo(scope, plan, model, key, name)));
    for (const service of Object.values(model.services)) {
      const place = service.networks?.[key];
      if (place) Object.assign(place, { ipv4_address: undefined, ipv6_address: undefined });
    }
  }
  // Compose would put them on the run's own networks too, where they lead nowhere and hide the run's names.
  for (const service of Object.values(model.services)) if (service.networks) delete service.external_links;
  return visits;
}

// `network_mode: backend` joins a network by its name, as an external network does.
function declareNetworkModes(model: Model): void {
  for (const service of Object.values(model.services)) {
    const { network_mode: name } = service;
    if (!name || BUILT_IN.test(name)) continue;
    const networks = model.networks ?? {};
    const key = Object.keys(networks).find((one) => networks[one]?.name === name) ?? `mode-${name}`;
    model.networks = { [key]: { name, external: true }, ...networks };
    Object.assign(service, { network_mode: undefined, networks: { [key]: null } });
  }
}

async function visitsTo(scope: Scope, plan: Plan, model: Model, key: string, network: string): Promise<Visit[]> {
  const services = Object.entries(model.services).filter(([, { networks = {} }]) => key in networks);
  const neighbours = await containersOn(scope, plan, network);
  const namesThere = (containers: readonly Inspection[]): string[] =>
    containers.flatMap((one) => namesOn(network, one));
  const ofTests = await plan.engine.list("formulas.owner");
  const allowed =
    plan.settings.reach?.includes(network) || ofTests.some(({ kind, name }) => kind === "network" && name === network);
  const offLimits = allowed ? [] : neighbours.filter((one) => isOffLimits(plan, one));
  const own = Object.entries(model.services).flatMap(([name, service]) => namesOf(name, service));
  const hidden = new Set([...own, ...namesThere(offLimits)].flatMap((name) => [name, name.toLowerCase()]));
  const taken = new Set(namesThere(neighbours).map((name) => name.toLowerCase()));

  // Podman ignores links, and no link hides a fixed address.
  const { podman } = await plan.engine.identify();
  const fixed = services.flatMap(([, { networks }]) => [networks?.[key]?.ipv4_address, networks?.[key]?.ipv6_address]);
  const clashes = neighbours.flatMap((one) => addressesOn(network, one)).some((address) => fixed.includes(address));
  // Podman also routes between its networks, so staying off this one would not help.
  if (clashes && podman) {
    const problem = `A fixed address of the run is taken on the external network ${network}. A test would reach that container.`;
    const remedy = "Remove that container, or take the address out in an override file.";
    throw new FormulaError("COMPOSE_FAILED", `${problem}\n${remedy}`, { path: plan.path });
  }
  if (clashes || (podman && [...hidden].some((name) => taken.has(name)))) {
    warn(`the run stays off the external network ${network}, where other containers have its names or addresses`);
    return [];
  }
  const others = offLimits.filter((one) => !namesOn(network, one).some((name) => own.includes(name))).map(nameOf);
  if (others.length > 0)
    warn(`on the external network ${network}, the run is kept from ${others.join(", ")}. ${toReach(others[0] ?? "")}`);
  const open = neighbours.filter(
    (one) => !offLimits.includes(one) && !belongsToATest(one) && !plan.settings.reach?.includes(nameOf(one)),
  );
  if (open.length > 0 && !allowed)
    warn(`on the external network ${network}, the run can reach ${open.map(nameOf).join(", ")}`);

  return services.map(([name, service]) => {
    const { ipv4_address, ipv6_address, aliases = [] } = service.networks?.[key] ?? {};
    const links = (service.external_links ?? [])
      .map((link) => link.split(":"))
      .filter(([target = "", alias = target]) => !hidden.has(target) && !own.includes(alias));
    const unlinked = [...hidden].filter((one) => !links.some(([, alias]) => alias === one));
    // The developer's services must not find this run under one of their names. For a database that holds even while
    // their own is down, as what they wrote to the run's would be lost.
    const isPrivate = !allowed && holdsData(plan.model.services[name] ?? {});
    const offered = isPrivate ? [] : [name, ...aliases].filter((one) => !taken.has(one.toLowerCase()));
    const flags = [
      ...offered.map((one) => `--alias=${one}`),
      ...(podman ? [] : [...links, ...unlinked.map((one) => [NOWHERE, one])]).map((link) => `--link=${link.join(":")}`),
      ...(ipv4_address ? [`--ip=${ipv4_address}`] : []),
      ...(ipv6_address ? [`--ip6=${ipv6_address}`] : []),
    ];
    return { service: name, network, flags };
  });
}

/** The host names that the files give to a service. */
export function namesOf(name: string, { hostname, container_name, networks = {}, links = [] }: ServiceModel): string[] {
  const aliases = Object.values(networks).flatMap((place) => place?.aliases ?? []);
  const linked = links.map((link) => link.split(":").at(-1));
  return [name, hostname, container_name, ...aliases, ...linked].flatMap((one) => one || []);
}

interface Endpoint {
  readonly Aliases?: string[] | null;
  readonly DNSNames?: string[] | null;
  readonly IPAMConfig?: { readonly IPv4Address?: string; readonly IPv6Address?: string } | null;
  readonly IPAddress?: string;
}

function namesOn(network: string, container: Inspection): string[] {
  const { Aliases, DNSNames } = (container.NetworkSettings.Networks[network] ?? {}) as Endpoint;
  return [nameOf(container), ...(Aliases ?? []), ...(DNSNames ?? [])];
}

function addressesOn(network: string, container: Inspection): string[] {
  const { IPAddress, IPAMConfig } = (container.NetworkSettings.Networks[network] ?? {}) as Endpoint;
  return [IPAddress, IPAMConfig?.IPv4Address, IPAMConfig?.IPv6Address].flatMap((address) => address || []);
}

// Stopped ones too, as they may start at any time.
async function containersOn(scope: Scope, plan: Plan, network: string): Promise<Inspection[]> {
  const ids = await docker(scope, plan, ["ps", "--all", "--quiet", `--filter=network=${network}`], `list ${network}`);
  const found = await Promise.all((ids.match(/\w+/g) ?? []).map((id) => plan.engine.inspect(id)));
  return found.filter((one) => one !== undefined);
}

/** Joins containers that have not started yet to their external networks. */
export async function visitNetworks(
  scope: Scope,
  plan: Plan,
  visits: readonly Visit[],
  members: readonly Member[],
): Promise<void> {
  for (const { service, network, flags } of visits) {
    for (const { inspection } of members.filter((member) => member.service === service)) {
      const args = ["network", "connect", ...flags, "--", network, inspection.Id];
      await docker(scope, plan, args, `join the service "${service}" to ${network}`);
    }
  }
}

async function docker(scope: Scope, { engine, path }: Plan, args: readonly string[], action: string): Promise<string> {
  const { exitCode, output, data } = await engine.docker(scope, { args, data: true, timeout: 60_000 });
  if (exitCode === 0) return data;
  throw new FormulaError("COMPOSE_FAILED", `Could not ${action}:\n${quoteOutput(output)}`, { path, exitCode, output });
}
