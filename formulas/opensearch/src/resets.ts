// A checkpoint is one of the server's own snapshots. A restore takes from it only the indices that have changed.
import { isDeepStrictEqual } from "node:util";
import type { Resets } from "@formulas/core/service";
import { call } from "./api.ts";
import type { OpensearchAddress, OpensearchConnection } from "./connection.ts";

/** Where the snapshots are, in the container. */
export const SNAPSHOT_PATH = "/tmp/formulas-snapshots";
const REPOSITORY = "/_snapshot/formulas";

/** Definitions by the path at which each is put, in an order in which they can be put. */
type Definitions = ReadonlyMap<string, object>;

interface Saved {
  readonly name: string;
  readonly definitions: Definitions;
  /** What shows any change, for each index or data stream. It is read again after a restore. */
  readonly states: Map<string, unknown>;
}

type Named<Key extends string> = { name: string } & Record<Key, object>;

/** The server and its plug-ins keep data of their own under such names. */
const isUsers = (name: string): boolean => !/^(\.|top_queries-|security-auditlog-|query_insights)/.test(name);

async function definitionsOf(address: OpensearchAddress): Promise<Definitions> {
  const get = <T = Record<string, object>>(path: string) => call<T>(address, "GET", path);
  type Scripts = { metadata?: { stored_scripts?: Record<string, object> } };
  const { metadata } = await get<Scripts>("/_cluster/state/metadata?filter_path=metadata.stored_scripts");
  const { component_templates = [] } = await get<Record<string, Named<"component_template">[]>>("/_component_template");
  const { index_templates = [] } = await get<Record<string, Named<"index_template">[]>>("/_index_template");
  const kinds: Record<string, (readonly [string, object])[]> = {
    _scripts: Object.entries(metadata?.stored_scripts ?? {}).map(([name, script]) => [name, { script }]),
    "_ingest/pipeline": Object.entries(await get("/_ingest/pipeline")),
    "_search/pipeline": Object.entries(await get("/_search/pipeline")),
    _template: Object.entries(await get("/_template")),
    _component_template: component_templates.map((one) => [one.name, one.component_template]),
    _index_template: index_templates.map((one) => [one.name, one.index_template]),
  };
  return new Map(
    Object.entries(kinds).flatMap(([kind, all]) =>
      all.filter(([name]) => isUsers(name)).map(([name, body]) => [`/${kind}/${encodeURIComponent(name)}`, body]),
    ),
  );
}

async function statesOf(address: OpensearchAddress): Promise<Map<string, unknown>> {
  const indices = await call<Record<string, { data_stream?: string }>>(address, "GET", "/*?expand_wildcards=all");
  const path =
    "/*/_stats/docs?level=shards&expand_wildcards=open,hidden&filter_path=indices.*.shards.*.seq_no.max_seq_no";
  const { indices: writes = {} } = await call<{ indices?: Record<string, unknown> }>(address, "GET", path);
  const states = new Map<string, Record<string, unknown>>();
  for (const [index, described] of Object.entries(indices)) {
    const name = described.data_stream ?? index;
    if (isUsers(name)) states.set(name, { ...states.get(name), [index]: [described, writes[index]] });
  }
  return states;
}

async function restore(address: OpensearchAddress, saved: Saved): Promise<void> {
  const present = await statesOf(address);
  const isSame = (name: string): boolean => isDeepStrictEqual(present.get(name), saved.states.get(name));
  for (const [name, indices] of [...present].filter(([one]) => !isSame(one))) {
    const isStream = !Object.hasOwn(indices as object, name);
    await call(address, "DELETE", `${isStream ? "/_data_stream" : ""}/${encodeURIComponent(name)}`);
  }

  const definitions = await definitionsOf(address);
  const added = [...definitions.keys()].filter((path) => !saved.definitions.has(path)).reverse();
  const isTemplate = (path: string): boolean => path.startsWith("/_index_template/");
  // A new template may clash with a saved one, and a saved one may have been changed to use a new component.
  for (const path of added.filter(isTemplate)) await call(address, "DELETE", path);
  for (const [path, body] of saved.definitions)
    if (!isDeepStrictEqual(definitions.get(path), body)) await call(address, "PUT", path, body);
  for (const path of added.filter((one) => !isTemplate(one))) await call(address, "DELETE", path);

  const indices = [...saved.states.keys()].filter((name) => !isSame(name));
  if (indices.length === 0) return;
  const path = `${REPOSITORY}/${saved.name}/_restore?wait_for_completion=true`;
  const { snapshot } = await call<{ snapshot: { shards: { failed: number } } }>(address, "POST", path, { indices });
  if (snapshot.shards.failed > 0) throw new Error(`${snapshot.shards.failed} shards were not restored.`);
  const restored = await statesOf(address);
  for (const name of indices) saved.states.set(name, restored.get(name));
}

/** Brings back indices, data streams, aliases, templates, pipelines and stored scripts. */
export const resets: Resets<OpensearchConnection, unknown, Saved> = {
  open: (_site, target) => ({
    async checkpoint(name) {
      const address = target();
      // A restored index shows all its documents at once, so one that is left alone must too.
      await call(address, "POST", "/_refresh");
      const states = await statesOf(address);
      if (states.size > 0) {
        await call(address, "PUT", `${REPOSITORY}?verify=false`, { type: "fs", settings: { location: SNAPSHOT_PATH } });
        const body = { indices: [...states.keys()], include_global_state: false };
        await call(address, "PUT", `${REPOSITORY}/${name}?wait_for_completion=true`, body);
      }
      return { name, states, definitions: await definitionsOf(address) };
    },
    restore: async (saved) => saved && restore(target(), saved),
    discard: async ({ name }) => void (await call(target(), "DELETE", `${REPOSITORY}/${name}`)),
  }),
};
