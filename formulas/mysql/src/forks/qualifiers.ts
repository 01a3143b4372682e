/** What tells a database's name in SQL from a table that is called the same. */
export interface Names {
  readonly database: string;
  /** Whether the server ignores the letter case of a database's name. `database` is then in lower case. */
  readonly foldsCase: boolean;
  /** Its tables, views, routines, triggers and events, in lower case. */
  readonly objects: ReadonlySet<string>;
  /** The columns of the table that has the database's name, in lower case. */
  readonly columns: ReadonlySet<string>;
}

const comment = String.raw`/\*(?!M?!).*?\*/|(?:--\s|#)[^\n]*`;
const other = "`[^`]*`(?:`[^`]*`)*|[\\w$@\\u0080-\\uffff]+|\\S";
const withEscapes = String.raw`'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"`;
const withoutEscapes = `'[^']*'|"[^"]*"`;
const beforeTable = /^(from|join|into|update|table|exists|truncate|call|for|trigger|event|on)$/i;
/** After these, a qualified name is never that of a column. */
const onlyBeforeTable = /^(join|table|exists|truncate|call)$/i;

/** The words, names, strings and signs of SQL, without its comments. */
export function tokenise(sql: string, backslashEscapes: boolean): RegExpExecArray[] {
  const token = new RegExp(`${comment}|(${backslashEscapes ? withEscapes : withoutEscapes}|${other})`, "gs");
  return [...sql.matchAll(token)].filter((match) => match[1] !== undefined);
}

/**
 * Splits SQL wherever it names the database in front of one of its objects. Every second part is that name, as it was
 * spelled. With another name in those places, the SQL is of that other database.
 */
export function splitAtQualifiers(sql: string, names: Names, backslashEscapes = true): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const [start, end] of findQualifiers(sql, names, backslashEscapes)) {
    parts.push(sql.slice(from, start), sql.slice(start, end));
    from = end;
  }
  return [...parts, sql.slice(from)];
}

function findQualifiers(sql: string, names: Names, backslashEscapes: boolean, isBuilt = false): [number, number][] {
  const { database, foldsCase, objects, columns } = names;
  const fold = (text: string): string => (foldsCase ? text.toLowerCase() : text);
  if (!fold(sql).includes(database.replaceAll("`", "``"))) return [];
  const tokens = tokenise(sql, backslashEscapes);
  const at = (index: number): string => tokens[index]?.[0] ?? "";
  // The strings of a routine that builds statements are SQL too.
  const buildsStatements = !isBuilt && tokens.some(([word]) => /^execute$/i.test(word));

  return tokens.flatMap(({ 0: text, index: start }, index): [number, number][] => {
    if (buildsStatements && /^['"]/.test(text) && at(index + 1) !== ".") {
      const within = findQualifiers(text.slice(1, -1), names, backslashEscapes, true);
      return within.map(([from, to]) => [start + 1 + from, start + 1 + to]);
    }
    if (fold(unquote(text)) !== database || at(index + 1) !== "." || at(index - 1) === ".") return [];
    const member = unquote(at(index + 2)).toLowerCase();
    const isCertain = at(index + 3) === "." || at(index + 3) === "(" || onlyBeforeTable.test(at(index - 1));
    // `ON` comes before a table in a trigger's head, and before a column in a join.
    const followsKeyword =
      beforeTable.test(at(index - 1)) && (!/^on$/i.test(at(index - 1)) || /^for$/i.test(at(index + 3)));
    // A routine can name a table that does not exist yet, such as a temporary one.
    const isQualifier = objects.has(member)
      ? !columns.has(member) || isCertain || followsKeyword
      : isCertain || (followsKeyword && !columns.has(member));
    return isQualifier ? [[start, start + text.length]] : [];
  });
}

/** A name without its backticks or quotes. */
export function unquote(name: string): string {
  const [quote = ""] = /^[`"']/.exec(name) ?? [];
  return quote ? name.slice(1, -1).replaceAll(quote + quote, quote) : name;
}
