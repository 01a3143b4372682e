import type { Resets } from "@formulas/core/service";
import { call, list, read } from "./api.ts";
import { type Mount, mountsOf } from "./client.ts";
import type { VaultAddress, VaultConnection } from "./connection.ts";
import { readSecrets, restoreSecrets, type Secrets, type Store } from "./stores.ts";

const TABLES = ["mounts", "auth"] as const;

interface Saved {
  readonly mounts: Readonly<Record<string, Mount>>;
  readonly auth: Readonly<Record<string, Mount>>;
  readonly policies: ReadonlyMap<string, string>;
  /** By the path of their store. */
  readonly secrets: ReadonlyMap<string, Secrets>;
}

function storesIn(address: VaultAddress, mounts: Saved["mounts"]): Store[] {
  return Object.entries(mounts).flatMap(([mount, { type, options }]) =>
    type === "kv" ? [{ address, mount, isVersioned: options?.version === "2" }] : [],
  );
}

async function policiesOf(address: VaultAddress): Promise<Saved["policies"]> {
  const policies = new Map<string, string>();
  for (const name of await list(address, "sys/policies/acl"))
    policies.set(name, (await read<{ policy: string }>(address, `sys/policies/acl/${name}`))?.policy ?? "");
  return policies;
}

async function restorePolicies(address: VaultAddress, wanted: Saved["policies"]): Promise<void> {
  const present = await policiesOf(address);
  for (const name of new Set([...present.keys(), ...wanted.keys()])) {
    const policy = wanted.get(name);
    if (policy === undefined) await call(address, "DELETE", `sys/policies/acl/${name}`);
    else if (policy !== present.get(name))
      await call(address, "POST", `sys/policies/acl/${name}`, { body: { policy } });
  }
}

async function restoreMounts(address: VaultAddress, table: "mounts" | "auth", wanted: Saved["mounts"]): Promise<void> {
  const present = await mountsOf(address, table);
  const isSame = (one: Mount | undefined, other: Mount | undefined): boolean =>
    one?.type === "kv"
      ? other?.type === "kv" && one.options?.version === other.options?.version
      : one?.accessor === other?.accessor;
  for (const [path, mount] of Object.entries(present))
    if (!isSame(wanted[path], mount)) await call(address, "DELETE", `sys/${table}/${path}`);
  for (const [path, mount] of Object.entries(wanted)) {
    if (isSame(mount, present[path])) continue;
    const { type, description, options } = mount;
    if (type !== "kv")
      throw new Error(`the ${type} mount at ${path} has been removed, and its contents cannot be saved.`);
    await call(address, "POST", `sys/${table}/${path.slice(0, -1)}`, { body: { type, description, options } });
  }
}

/** Brings back mounts, auth methods, policies and the contents of key-value stores. */
export const resets: Resets<VaultConnection, unknown, Saved> = {
  open: (_site, target) => ({
    async checkpoint() {
      const address = target();
      const mounts = await mountsOf(address, "mounts");
      const secrets = new Map<string, Secrets>();
      for (const store of storesIn(address, mounts)) secrets.set(store.mount, await readSecrets(store));
      return { mounts, auth: await mountsOf(address, "auth"), policies: await policiesOf(address), secrets };
    },
    async restore(saved) {
      if (!saved) return;
      const address = target();
      for (const table of TABLES) await restoreMounts(address, table, saved[table]);
      await restorePolicies(address, saved.policies);
      for (const store of storesIn(address, saved.mounts))
        await restoreSecrets(store, saved.secrets.get(store.mount) ?? new Map());
    },
  }),
};
