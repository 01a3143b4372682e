// Only the command line needs this, so it is loaded on use.
import type { Transfer } from "./manifest.ts";

/** Writes the warm starts to a folder. Those with a password or secret of the user's own go only `withSecrets`. */
export async function saveCache(folder: string, options: { readonly withSecrets?: boolean } = {}): Promise<Transfer[]> {
  return (await import("./save.ts")).saveCache(folder, options.withSecrets === true);
}

/** Takes over the warm starts in such a folder, and with them its default password. What is of no use is passed over. */
export async function loadCache(folder: string): Promise<Transfer[]> {
  return (await import("./load.ts")).loadCache(folder);
}
