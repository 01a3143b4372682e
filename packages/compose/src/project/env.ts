import type { Connection } from "@formulas/core";
import { type ContainerHandle, joinEnvs, variableName } from "@formulas/core/toolkit";
import type { Replica } from "./replicas.ts";

type Entry = readonly [name: string, value: string];

/** Each service's address under its name, and the conventional variables that only one connection gives. */
export function projectEnv(
  replicas: readonly Replica[],
  connections: ReadonlyMap<string, Connection>,
): Record<string, string> {
  const entries: Entry[] = [];
  const under = (prefix: string, fields: readonly Entry[]): Entry[] =>
    fields.map(([name, value]) => [`${variableName(prefix)}_${name}`, value]);
  for (const service of new Set(replicas.map((replica) => replica.service))) {
    const addresses = replicas.filter((replica) => replica.service === service).map(({ handle }) => addressOf(handle));
    if (addresses.length > 1)
      entries.push(...addresses.flatMap((address, index) => under(`${service}_${index + 1}`, address)));
    entries.push(...under(service, addresses[0] ?? []));
    const connection = connections.get(service);
    if (connection)
      entries.push(
        ...under(service, [
          ["URL", connection.url],
          ["PORT", String(connection.port)],
        ]),
      );
  }
  const envs = [...connections.values()].map(({ env }) => env);
  return joinEnvs(envs, Object.fromEntries(entries));
}

function addressOf(handle: ContainerHandle): Entry[] {
  const ports = Object.entries(handle.ports()).map(
    ([key, port]): Entry => [key.split("/").reverse().join("_").toUpperCase(), String(port)],
  );
  return ports[0] ? [["HOST", handle.container.host], ["PORT", ports[0][1]], ...ports] : [];
}
