// A service on the host's network, or one that calls the host by name, still uses the ports that the files fix. In an
// isolated run those are not the run's, and what answers on them is the developer's own stack.
import { connect } from "node:net";
import { FormulaError } from "@formulas/core";
import { type Model, networkOwner, type ServiceModel, textsOf } from "../file/model.ts";
import type { NeededPort, Plan } from "../plan.ts";
import { warn } from "../warn.ts";
import { holdsData, usualPortOf } from "./data-folders.ts";
import { toReach } from "./outsiders.ts";

const HOST_NAMES = ["host.docker.internal", "host.containers.internal", "gateway.docker.internal", "172.17.0.1"];

/** Refuses a run in which a service would use a port of the host that something else listens on. */
export async function refuseTakenPorts(plan: Plan, needed: readonly NeededPort[]): Promise<void> {
  const { model, settings, path } = plan;
  if (settings.reach?.includes("host")) return;
  for (const [member, service] of Object.entries(model.services)) {
    const refuse = (problem: string, remedy: string): FormulaError =>
      new FormulaError("INVALID_OPTION", `The service "${member}" ${problem}\n${remedy} ${toReach("host")}`, {
        member,
        path,
      });
    const onHost = model.services[networkOwner(model, member)]?.network_mode === "host";
    for (const port of onHost ? portsToServe(member, service, needed) : []) {
      if (!(await answers(plan, port))) continue;
      throw refuse(
        `is on the host's network, where something else listens on its port ${port}. A test would reach that instead.`,
        "Stop that, or take out `network_mode: host` in an override file.",
      );
    }
    for (const { server, port } of portsToCall(model, member, onHost)) {
      const problem = `looks for "${server}" on port ${port} of the host, but in an isolated run that has another port.`;
      const remedy = `Have it use the name "${server}" on the project's network, or set \`isolate: false\`.`;
      if (await answers(plan, port)) throw refuse(`${problem} It would reach what listens there now.`, remedy);
      warn(`the service "${member}" ${problem} ${remedy}`);
    }
  }
}

function portsToServe(name: string, service: ServiceModel, needed: readonly NeededPort[]): number[] {
  const stated = [
    ...needed.flatMap(([one, port]) => (one === name ? [String(port)] : [])),
    ...(service.ports ?? []).map(({ target, protocol = "tcp" }) => `${target}/${protocol}`),
    ...(service.expose ?? []).map(String),
  ].flatMap((port) => (port.endsWith("/udp") ? [] : [Number.parseInt(port, 10)]));
  // With a command of its own it may be a client, and with a port in its variables it listens elsewhere.
  const runsAsUsual =
    !service.command && !service.entrypoint && !/PORT/.test(Object.keys(service.environment ?? {}).join());
  const usual = runsAsUsual && usualPortOf(service["x-base-image"] ?? service.image);
  return stated.length === 0 && usual ? [usual] : stated;
}

/** The fixed host ports of other services that this one is likely to call. */
function portsToCall({ services }: Model, name: string, onHost: boolean): { server: string; port: number }[] {
  const service = services[name] ?? {};
  const gateways = [service.extra_hosts ?? []]
    .flatMap((hosts) => (Array.isArray(hosts) ? hosts : Object.entries(hosts).map((pair) => pair.join("="))))
    .flatMap((entry) => /^([^=:]+)[=:]host-gateway$/.exec(entry)?.[1] ?? []);
  const hosts = [...HOST_NAMES, ...gateways];
  const texts = textsOf(service);
  // A host with no port beside it is called on a port that another variable gives, or on the usual one.
  const anyPort = onHost || texts.some((text) => hosts.some((host) => text === host || text.includes(`@${host}/`)));
  return Object.entries(services).flatMap(([server, other]) => {
    if (server === name || other.network_mode === "host") return [];
    const ports = (other.ports ?? []).flatMap(
      ({ published, protocol }) => (protocol !== "udp" && Number(published)) || [],
    );
    const isCalled = (port: number): boolean => {
      const mentions = texts.filter((text) => new RegExp(`(?<!\\d)${port}(?!\\d)`).test(text));
      if (mentions.some((text) => hosts.some((host) => text.includes(`${host}:${port}`)))) return true;
      return (
        anyPort &&
        (mentions.length > 0 ||
          (holdsData(other) && (!onHost || server in (service.depends_on ?? {}) || !!service.build)))
      );
    };
    return ports.filter(isCalled).map((port) => ({ server, port }));
  });
}

function answers({ engine }: Plan, port: number): Promise<boolean> {
  const host = engine.bindAddress || new URL(engine.url).hostname.replace(/^\[|\]$/g, "") || "127.0.0.1";
  const socket = connect({ host, port, timeout: 2000 });
  return new Promise<boolean>((resolve) => {
    socket.on("connect", () => resolve(true));
    for (const event of ["error", "timeout"]) socket.on(event, () => resolve(false));
  }).finally(() => socket.destroy());
}
