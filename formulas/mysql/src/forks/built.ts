// The server may word a definition a little differently once it has read its own wording. To tell whether a test has
// changed a schema, a reset therefore also needs the signatures that the database had right after it was built.
import type { Signatures } from "../catalogue/catalogue.ts";
import { signatureOf } from "../catalogue/statements.ts";
import type { Snapshot } from "./snapshot.ts";

/** By database, and then by the schema that it was built from. */
const built = new Map<string, Map<string, Signatures>>();
const schemaIds = new WeakMap<Signatures, string>();

function schemaOf(snapshot: Snapshot | undefined): string {
  if (!snapshot) return "";
  const id = schemaIds.get(snapshot.signatures) ?? signatureOf(snapshot.signatures);
  schemaIds.set(snapshot.signatures, id);
  return id;
}

/** Notes the signatures of a database that has just been built from a snapshot. */
export function noteBuilt(database: string, snapshot: Snapshot | undefined, signatures: Signatures): void {
  built.set(database, (built.get(database) ?? new Map()).set(schemaOf(snapshot), signatures));
}

/** Forgets a database that is dropped. */
export function forgetBuilt(database: string): void {
  built.delete(database);
}

/** How the signatures of `database` differ from the snapshot's: `created`, `changed` or `dropped`, by label. */
export function schemaChanges(database: string, snapshot: Snapshot | undefined, live: Signatures): Map<string, string> {
  const versions = [built.get(database)?.get(schemaOf(snapshot)), snapshot?.signatures].filter((one) => !!one);
  const changes = new Map<string, string>();
  for (const label of new Set([live, ...versions].flatMap(Object.keys))) {
    if (versions.some((version) => version[label] === live[label])) continue;
    const existed = versions.some((version) => label in version);
    changes.set(label, label in live ? (existed ? "changed" : "created") : "dropped");
  }
  return changes;
}
