import type { Port } from "@formulas/core";
import type { Model, ServiceModel } from "../file/model.ts";

/** Replaces the fixed host ports with free ones on `address`. */
export function freePorts(model: Model, address: string): void {
  for (const service of Object.values(model.services)) {
    const ports = (service.ports ?? []).map(({ target, protocol = "tcp" }) => `${target}/${protocol}` as Port);
    delete service.ports;
    for (const port of ports) publish(service, port, address);
  }
}

/** Publishes a port on a free host port, unless it is published already. */
export function publish(service: ServiceModel, port: Port, address: string): void {
  const [number, protocol = "tcp"] = String(port).split("/");
  const target = Number(number);
  if (service.ports?.some((one) => one.target === target && (one.protocol ?? "tcp") === protocol)) return;
  service.ports = [...(service.ports ?? []), { target, protocol, host_ip: address || undefined }];
}

/** Drops each `container_name`. The other services still reach the container under it. */
export function freeContainerNames({ services }: Model): void {
  const serviceOf = new Map<string, string>();
  for (const [name, service] of Object.entries(services)) {
    const { container_name: alias } = service;
    if (!alias) continue;
    serviceOf.set(`container:${alias}`, name);
    delete service.container_name;
    addAlias(service, alias);
  }
  for (const service of Object.values(services)) {
    for (const field of ["network_mode", "pid", "ipc"] as const) {
      const other = serviceOf.get(service[field] ?? "");
      if (other) service[field] = `service:${other}`;
    }
    service.volumes_from &&= service.volumes_from.map((from) =>
      from.replace(/^container:[^:]+/, (container) => serviceOf.get(container) ?? container),
    );
    service.external_links &&= service.external_links.filter((link) => {
      const [target = "", alias = target] = link.split(":");
      const other = serviceOf.get(`container:${target}`);
      if (other && service.network_mode === "bridge") {
        service.links = [...(service.links ?? []), `${other}:${alias}`];
      } else if (other) addAlias(services[other] ?? {}, alias);
      return !other;
    });
  }
}

function addAlias({ networks = {} }: ServiceModel, alias: string): void {
  for (const [key, network] of Object.entries(networks)) {
    networks[key] = { ...network, aliases: [...new Set([...(network?.aliases ?? []), alias])] };
  }
}

/** Gives the run a new, empty volume in place of each that has a name of its own, is external, or is stored elsewhere. */
export function freeVolumes({ name: project, volumes = {} }: Model): void {
  for (const [key, { labels, driver_opts }] of Object.entries(volumes)) {
    volumes[key] = {
      name: `${project}_${key}`,
      labels,
      driver_opts: driver_opts?.type === "tmpfs" ? driver_opts : undefined,
    };
  }
}
