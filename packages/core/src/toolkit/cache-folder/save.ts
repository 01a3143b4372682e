import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../../package.json";
import { invalidOption } from "../../base/options/rules.ts";
import { storedPassword } from "../../base/state/password.ts";
import { findEngine } from "../../engine/find.ts";
import { digest } from "../../formula/identity.ts";
import type { Scope } from "../../formula/types.ts";
import { type Entry, isFresh, listEntries, type Origin } from "../../service/warm-starts/entries.ts";
import { attempt } from "./attempt.ts";
import { BLOBS, type Pieces, removeOtherBlobs, writeBlobs } from "./blobs.ts";
import { readFolder } from "./folders.ts";
import { MANIFEST, type Packed, type Transfer, writeManifest } from "./manifest.ts";
import { readVolume } from "./volumes.ts";

const SECRETS = "its options hold a password or secret of your own. To save it all the same, add --with-secrets";

/** Writes this state folder's warm starts to `folder`, in place of those that it has. */
export async function saveCache(folder: string, withSecrets: boolean): Promise<Transfer[]> {
  claim(folder);
  const password = storedPassword();
  const warmStarts: Packed[] = [];
  const transfers: Transfer[] = [];
  for (const { entry } of listEntries()) {
    const { store: _store, seal: _seal, origin, ...facts } = entry;
    // No start would ever ask for these again.
    if (origin?.version !== version || !isFresh(entry)) continue;
    if (origin.password && origin.password !== digest(password)) continue;
    const transfer = await attempt(entry, async (scope) => {
      if (origin.hasSecrets && !withSecrets) throw new Error(SECRETS);
      const items = await writeBlobs(folder, await piecesOf(scope, entry, origin));
      warmStarts.push({ entry: { ...facts, origin }, items });
    });
    transfers.push(transfer);
  }
  const needsPassword = warmStarts.some(({ entry }) => entry.origin.password);
  writeManifest(folder, { password: needsPassword ? password : undefined, warmStarts });
  removeOtherBlobs(
    folder,
    warmStarts.flatMap(({ items }) => items),
  );
  return transfers;
}

// A save removes files, so it takes no folder that holds anything else. The manifest marks it as ours from the start.
function claim(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!existsSync(join(folder, MANIFEST))) {
    if (readdirSync(folder).length > 0)
      throw invalidOption(folder, "holds other files than warm starts. Give a new or an empty folder.");
    writeManifest(folder, { warmStarts: [] });
  }
  mkdirSync(join(folder, BLOBS), { recursive: true, mode: 0o700 });
}

async function piecesOf(scope: Scope, entry: Entry, { image }: Origin): Promise<Pieces> {
  if (entry.store.kind !== "volume" || !image) return readFolder(entry);
  const engine = await findEngine();
  if (digest(entry.store.endpoint) !== digest(engine.endpoint)) throw new Error("it lies on another engine");
  return readVolume(scope, engine, image, entry);
}
