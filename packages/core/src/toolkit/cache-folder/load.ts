import { notice } from "../../base/debug.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { adoptPassword, isWellFormed, storedPassword } from "../../base/state/password.ts";
import { findEngine } from "../../engine/find.ts";
import type { Upload } from "../../engine/pieces.ts";
import type { Scope } from "../../formula/types.ts";
import { addEntry, entryKey, evictEntries, findEntry, isFresh } from "../../service/warm-starts/entries.ts";
import { attempt } from "./attempt.ts";
import { blobChecker } from "./blobs.ts";
import { fillFolder } from "./folders.ts";
import { type Manifest, type Packed, readManifest, type Transfer } from "./manifest.ts";
import { fillVolume } from "./volumes.ts";

/** Adds the warm starts in `folder` to this state folder's. Of a folder that is of no use, it says so. */
export async function loadCache(folder: string): Promise<Transfer[]> {
  let manifest: Manifest;
  try {
    manifest = readManifest(folder);
  } catch (error) {
    notice(`passed over ${folder}: ${reasonOf(error)}`);
    return [];
  }
  const check = blobChecker(folder);
  const transfers: Transfer[] = [];
  let needsPassword = false;
  // The oldest first, so that they keep their order of use.
  for (const { entry, items } of manifest.warmStarts.toReversed()) {
    const transfer = await attempt(entry, (scope) => loadOne(scope, entry, () => check(items)));
    needsPassword ||= !transfer.passedOver && entry.origin.password !== undefined;
    transfers.unshift(transfer);
  }
  if (needsPassword && isWellFormed(manifest.password)) takePassword(manifest.password);
  await evictEntries();
  return transfers;
}

async function loadOne(scope: Scope, entry: Packed["entry"], files: () => Promise<Upload[]>): Promise<void> {
  if (!isFresh(entry)) throw new Error("it is too old");
  const { image, contents } = entry.origin;
  const engine = image && (await findEngine());
  const key = entryKey(engine?.endpoint, contents);
  const present = findEntry(key)?.store;
  if (present && (present.kind !== "volume" || (await engine?.volumes.labels(present.name)))) return;
  const { saved, keep } =
    engine && image
      ? await fillVolume(scope, engine, image, await files(), entry.bytes)
      : fillFolder(scope, await files());
  if (await addEntry(key, { ...entry, ...saved }, present !== undefined)) keep();
}

// The saved servers have the password of the machine that set them up, and their keys follow from it.
function takePassword(password: string): void {
  const own = storedPassword();
  if (own === password) return;
  adoptPassword(password);
  if (own) notice("the default password is now the folder's, so earlier warm starts and shares are no longer used");
}
