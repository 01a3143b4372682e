import { type Script, scriptFailed } from "@formulas/core/init";
import type { Fields } from "./api.ts";
import { clientFor, mountsOf } from "./client.ts";
import type { VaultAddress } from "./connection.ts";

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const FORM = 'It must be like { "secret/app/db": { "password": "…" } }.';

/** Stores the secrets of a JSON file. A path that is in no mount gets a new store of version 2. */
export async function seed(address: VaultAddress, script: Script): Promise<void> {
  const text = await script.text();
  let secrets: unknown;
  try {
    secrets = JSON.parse(text);
  } catch (error) {
    // The parser's own message may quote a secret.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    throw scriptFailed(script, line, `this is not JSON. ${FORM}`);
  }
  if (!isObject(secrets)) throw scriptFailed(script, undefined, `this is no object. ${FORM}`);
  const client = clientFor(address);
  for (const [path, fields] of Object.entries(secrets)) {
    if (!/^[^/]+(\/[^/]+)+$/.test(path) || !isObject(fields))
      throw scriptFailed(script, undefined, `"${path}" is not a mount and a name with an object of fields. ${FORM}`);
    const isMounted = Object.keys(await mountsOf(address, "mounts")).some((mount) => path.startsWith(mount));
    if (!isMounted) await client.write(`sys/mounts/${path.split("/")[0]}`, { type: "kv", options: { version: "2" } });
    await client.putSecret(path, fields);
  }
}
