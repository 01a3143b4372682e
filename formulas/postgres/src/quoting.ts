/** A name, quoted for SQL. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Text as a SQL literal that means the same whatever `standard_conforming_strings` is. */
export function quoteText(text: string): string {
  const literal = `'${text.replaceAll("'", "''")}'`;
  return text.includes("\\") ? ` E${literal.replaceAll("\\", "\\\\")}` : literal;
}
