import { isDeepStrictEqual } from "node:util";
import type { Api } from "../api.ts";

type Entity = Record<string, unknown>;

/** The entities of each table, by its name. */
export type Tables = ReadonlyMap<string, readonly Entity[]>;

// At this level of detail, an entity names the type of each value that JSON cannot tell.
const headers = { accept: "application/json;odata=minimalmetadata", "content-type": "application/json" };
const CONTINUATION = ["NextTableName", "NextPartitionKey", "NextRowKey"];

async function query(api: Api, path: string): Promise<Entity[]> {
  const found: Entity[] = [];
  for (let next = {}; ; ) {
    const { body, header } = await api("GET", { path, headers, query: next });
    found.push(...(JSON.parse(String(body)).value as Entity[]));
    const markers = CONTINUATION.map((name) => [name, header(`x-ms-continuation-${name}`)]).filter(
      ([, value]) => value,
    );
    if (markers.length === 0) return found;
    next = Object.fromEntries(markers);
  }
}

export async function saveTables(api: Api): Promise<Tables> {
  const tables = new Map<string, Entity[]>();
  const isOwn = ([name]: [string, unknown]): boolean => !/^(odata\.|Timestamp(@|$))/.test(name);
  for (const { TableName } of await query(api, "Tables")) {
    const entities = await query(api, `${TableName}()`);
    tables.set(
      String(TableName),
      entities.map((entity) => Object.fromEntries(Object.entries(entity).filter(isOwn))),
    );
  }
  return tables;
}

export async function restoreTables(api: Api, wanted: Tables): Promise<void> {
  const present = await saveTables(api);
  for (const name of new Set([...present.keys(), ...wanted.keys()])) {
    const entities = wanted.get(name);
    if (isDeepStrictEqual(present.get(name), entities)) continue;
    if (present.has(name)) await api("DELETE", { path: `Tables('${name}')`, headers });
    if (entities) await api("POST", { path: "Tables", headers, body: JSON.stringify({ TableName: name }) });
    for (const entity of entities ?? []) await api("POST", { path: name, headers, body: JSON.stringify(entity) });
  }
}
