// Which passwords a server's data holds, which decides whether it may leave this machine.
import { isPlainObject } from "../../base/secrets/inspect.ts";
import { isSecret } from "../../base/secrets/secret.ts";
import { storedPassword } from "../../base/state/password.ts";
import { digest } from "../../formula/identity.ts";
import type { Origin } from "./entries.ts";

const SECRET_WORD = "(pass|pwd|secret|token|credential|key)";
const secretName = new RegExp(SECRET_WORD, "i");
/** A flag or a file's line that sets such a thing, or a URL with a password. */
const secretText = new RegExp(`${SECRET_WORD}[\\w.-]*\\s*[=:]|^--?[\\w.-]*${SECRET_WORD}|://[^/@\\s]*:[^/@\\s]+@`, "i");

/** What the options of a start, with the password filled in, say of its data. */
export function originOf(options: object): Pick<Origin, "password" | "hasSecrets"> {
  const { password, init: _init, ...others } = options as Record<string, unknown>;
  const isDefault = password === storedPassword();
  return { password: isDefault ? digest(password) : undefined, hasSecrets: !isDefault || holdsSecret(others) };
}

// It errs towards yes, which costs no more than a flag.
function holdsSecret(value: unknown): boolean {
  if (typeof value === "string") return secretText.test(value);
  if (Array.isArray(value)) return value.some(holdsSecret);
  if (isSecret(value)) return true;
  const fields = isPlainObject(value) ? Object.entries(value) : [];
  return fields.some(([name, field]) => (secretName.test(name) && typeof field === "string") || holdsSecret(field));
}
