/** What tells a database's name in SQL from a table that is called the same. */
export interface Names {
  readonly database: string;
  /** Its tables, views, routines, triggers and events, in lower case. */
  readonly objects: ReadonlySet<string>;
  /** The columns of the table that has the database's name, in lower case. */
  readonly columns: ReadonlySet<string>;
}

const token =
  /'[^'\\]*(?:\\.[^'\\]*)*'|\/\*(?!M?!).*?\*\/|(?:--\s|#)[^\n]*|(`[^`]*`(?:`[^`]*`)*|"[^"\\]*(?:\\.[^"\\]*)*"|[\w$@\u0080-\uffff]+|\S)/gs;
const beforeTable = /^(from|join|into|update|table|exists|truncate|call|for|trigger|event|on)$/i;

/** Cuts SQL wherever it names the database in front of one of its objects. Joined with another name, it is of that one. */
export function cutAtQualifiers(sql: string, { database, objects, columns }: Names): string[] {
  if (!sql.includes(database.replaceAll("`", "``"))) return [sql];
  const tokens = [...sql.matchAll(token)].filter((match) => match[1] !== undefined);
  const at = (index: number): string => tokens[index]?.[0] ?? "";
  const parts: string[] = [];
  let from = 0;
  for (const [index, match] of tokens.entries()) {
    if (unquote(match[0]) !== database || at(index + 1) !== "." || at(index - 1) === ".") continue;
    const member = unquote(at(index + 2)).toLowerCase();
    const isCertain = at(index + 3) === "." || at(index + 3) === "(";
    // `ON` comes before a table in a trigger's head, and before a column in a join.
    const followsKeyword =
      beforeTable.test(at(index - 1)) && (!/^on$/i.test(at(index - 1)) || /^for$/i.test(at(index + 3)));
    if (!objects.has(member) || (columns.has(member) && !isCertain && !followsKeyword)) continue;
    parts.push(sql.slice(from, match.index));
    from = match.index + match[0].length;
  }
  return [...parts, sql.slice(from)];
}

/** A name without its backticks or quotes. */
export function unquote(name: string): string {
  const [quote = ""] = /^[`"']/.exec(name) ?? [];
  return quote ? name.slice(1, -1).replaceAll(quote + quote, quote) : name;
}
