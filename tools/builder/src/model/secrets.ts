/** What stands in a share link in place of each password. It is the same everywhere, so a shared stack still runs. */
export const leftOut = "PASSWORD_LEFT_OUT";

/** Whether the name of a variable, setting or flag says that its value is a secret. */
export function isSecretName(name: string): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
  if (
    /(^|[^a-z])(file|path|dir|method|plugin|enabled?|encryption|length|timeout|ttl)$|allow.empty|random.root/.test(
      words,
    )
  )
    return false;
  return /passw|passphrase|secret|token|credential|((?<!by|com)pass|pwd|apikey|auth)($|[^a-z])|(^|[^a-z])(pw|key|salt|cookie|authorization)($|[^a-z])/.test(
    words,
  );
}
