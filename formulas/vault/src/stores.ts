// Saving and restoring the contents of one key-value store.
import { isDeepStrictEqual } from "node:util";
import { call, type Fields, list, read } from "./api.ts";
import type { VaultAddress } from "./connection.ts";

/** One version of a secret. A destroyed one has no fields. */
interface Version {
  readonly fields: Fields;
  readonly state: "live" | "deleted" | "destroyed";
}

/** A secret. In a store of version 1 it has one version, and no settings. */
interface Secret {
  readonly versions: readonly Version[];
  readonly settings?: Fields;
}

/** The secrets of a store, by their names. */
export type Secrets = ReadonlyMap<string, Secret>;

/** A store, with a path that ends with a slash. */
export interface Store {
  readonly address: VaultAddress;
  readonly mount: string;
  readonly isVersioned: boolean;
}

interface Metadata extends Fields {
  readonly current_version: number;
  readonly versions: Record<number, { deletion_time: string; destroyed: boolean } | undefined>;
}

const rootOf = ({ mount, isVersioned }: Store): string => (isVersioned ? `${mount}metadata/` : mount);

async function namesIn(store: Store, folder = ""): Promise<string[]> {
  const names: string[] = [];
  for (const name of await list(store.address, rootOf(store) + folder))
    names.push(...(name.endsWith("/") ? await namesIn(store, folder + name) : [folder + name]));
  return names;
}

async function readSecret({ address, mount, isVersioned }: Store, name: string): Promise<Secret> {
  if (!isVersioned) return { versions: [{ fields: (await read(address, mount + name)) ?? {}, state: "live" }] };
  const metadata = await read<Metadata>(address, `${mount}metadata/${name}`);
  if (!metadata) return { versions: [] };
  const versions: Version[] = [];
  for (let number = 1; number <= metadata.current_version; number++) {
    const fieldsOf = async () =>
      (await read<{ data: Fields }>(address, `${mount}data/${name}`, `?version=${number}`))?.data;
    const change = (action: string) =>
      call(address, "POST", `${mount}${action}/${name}`, { body: { versions: [number] } });
    const fields = await fieldsOf();
    if (fields) versions.push({ fields, state: "live" });
    else if (metadata.versions[number]?.destroyed !== false) versions.push({ fields: {}, state: "destroyed" });
    else {
      // A deleted version can be read only once it is undeleted.
      await change("undelete");
      versions.push({ fields: (await fieldsOf()) ?? {}, state: "deleted" });
      await change("delete");
    }
  }
  const { max_versions, cas_required, delete_version_after, custom_metadata } = metadata;
  return { versions, settings: { max_versions, cas_required, delete_version_after, custom_metadata } };
}

async function writeSecret({ address, mount, isVersioned }: Store, name: string, secret: Secret): Promise<unknown> {
  const post = (action: string, body: object | undefined) => call(address, "POST", mount + action + name, { body });
  if (!isVersioned) return post("", secret.versions[0]?.fields);
  await post("metadata/", secret.settings);
  for (const [index, { fields, state }] of secret.versions.entries()) {
    await post("data/", { data: fields, options: { cas: index } });
    if (state !== "live") await post(state === "deleted" ? "delete/" : "destroy/", { versions: [index + 1] });
  }
  return undefined;
}

/** All that a store holds. */
export async function readSecrets(store: Store): Promise<Secrets> {
  const secrets = new Map<string, Secret>();
  for (const name of await namesIn(store)) secrets.set(name, await readSecret(store, name));
  return secrets;
}

/** Makes a store hold `wanted`. A secret that differs is written anew, so that its versions have their old numbers. */
export async function restoreSecrets(store: Store, wanted: Secrets): Promise<void> {
  const present = await readSecrets(store);
  for (const name of new Set([...present.keys(), ...wanted.keys()])) {
    const secret = wanted.get(name);
    if (isDeepStrictEqual(present.get(name), secret)) continue;
    await call(store.address, "DELETE", rootOf(store) + name);
    if (secret) await writeSecret(store, name, secret);
  }
}
