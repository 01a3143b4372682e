import { createHash, createHmac, pbkdf2Sync } from "node:crypto";

const ITERATIONS = 4096;

/** Whether Postgres would take this text for a password that is hashed already. */
export function looksHashed(password: string): boolean {
  return /^(md5[0-9a-f]{32}$|SCRAM-SHA-256\$)/.test(password);
}

/**
 * What to give initdb so that `password` logs in. initdb reads one line, and the server and `pg` normalise some
 * Unicode differently, so all but plain passwords go in as their SCRAM verifier.
 */
export function passwordForInitdb(password: string): string {
  if (/^[ -~]+$/.test(password) && !looksHashed(password)) return password;
  // A fixed salt keeps equal formulas equal, for sharing and warm starts.
  const salt = Buffer.from("formulas-postgres");
  const salted = pbkdf2Sync(saslPrepare(password), salt, ITERATIONS, 32, "sha256");
  const keyFor = (side: string): Buffer => createHmac("sha256", salted).update(`${side} Key`).digest();
  const storedKey = createHash("sha256").update(keyFor("Client")).digest("base64");
  return `SCRAM-SHA-256$${ITERATIONS}:${salt.toString("base64")}$${storedKey}:${keyFor("Server").toString("base64")}`;
}

// The mappings of RFC 4013: other spaces become a space, and invisible characters go.
function saslPrepare(password: string): string {
  return password
    .replace(/[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/g, " ")
    .replace(/\u034f|[\u180b-\u180d]|[\ufe00-\ufe0f]|\u200d|[\u00ad\u1806\u200c\u2060\ufeff]/g, "")
    .normalize("NFKC");
}
