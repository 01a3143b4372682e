import { call, type Fields, list, read } from "./api.ts";
import type { VaultAddress } from "./connection.ts";

/** A small client. Vault's makers publish none for Node. */
export interface VaultClient {
  /** The fields of a secret, under a path as `vault kv get` takes it, such as `secret/app/db`. */
  getSecret(path: string): Promise<Record<string, unknown> | undefined>;
  /** Stores a secret under such a path. */
  putSecret(path: string, fields: Readonly<Record<string, unknown>>): Promise<void>;
  /** Vault's whole answer for a path of its API, such as `sys/mounts`, or `undefined` if nothing is there. */
  read(path: string): Promise<Record<string, unknown> | undefined>;
  /** Posts to a path of the API, and gives the answer if there is one. */
  write(path: string, fields?: Readonly<Record<string, unknown>>): Promise<Record<string, unknown> | undefined>;
  /** The names below a path of the API. */
  list(path: string): Promise<string[]>;
  /** Deletes what is at a path of the API. */
  delete(path: string): Promise<void>;
}

/** A secrets engine or an auth method, as Vault lists it. */
export interface Mount {
  readonly type: string;
  readonly accessor: string;
  readonly description: string;
  readonly options: { readonly version?: string } | null;
}

/** The mounts of secrets engines or of auth methods, under paths that end with a slash. */
export async function mountsOf(address: VaultAddress, table: "mounts" | "auth"): Promise<Record<string, Mount>> {
  return (await read<Record<string, Mount>>(address, `sys/${table}`)) ?? {};
}

/** A store of version 2 has its secrets below `data/`. */
async function locate(address: VaultAddress, path: string): Promise<{ at: string; isVersioned: boolean }> {
  const mounts = Object.entries(await mountsOf(address, "mounts"));
  const [prefix = "", mount] = mounts.find(([one]) => path.startsWith(one)) ?? [];
  if (mount?.type !== "kv") {
    const stores = mounts.flatMap(([one, { type }]) => (type === "kv" ? [one] : []));
    throw new Error(`"${path}" is in no key-value store. A secret's path begins with ${stores.join(" or ")}.`);
  }
  const isVersioned = mount.options?.version === "2";
  return { at: isVersioned ? `${prefix}data/${path.slice(prefix.length)}` : path, isVersioned };
}

/** The client for an address. It holds no socket. */
export function clientFor(address: VaultAddress): VaultClient {
  return {
    async getSecret(path) {
      const { at, isVersioned } = await locate(address, path);
      const data = await read(address, at);
      return isVersioned ? (data?.data as Fields | undefined) : data;
    },
    async putSecret(path, fields) {
      const { at, isVersioned } = await locate(address, path);
      await call(address, "POST", at, { body: isVersioned ? { data: fields } : fields });
    },
    read: (path) => call(address, "GET", path),
    write: (path, body) => call(address, "POST", path, { body }),
    list: (path) => list(address, path),
    delete: async (path) => void (await call(address, "DELETE", path)),
  };
}
