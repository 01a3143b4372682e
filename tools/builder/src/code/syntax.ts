/** A piece of TypeScript. A plain string is code of ours: the user's text enters only through `quote` and `key`. */
export type Code = string | readonly Code[] | Group | Lines;

/** Items with commas between them, on one line if they fit. */
interface Group {
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
}

/** Statements in braces, each on its own line. */
interface Lines {
  readonly lines: readonly Code[];
}

/** A name and its value in an object. */
export type Property = readonly [name: string, value: Code];

const width = 70;

/** A string literal. What cannot be seen, or could make the code read as something else, is escaped. */
export function quote(text: string): string {
  const escapeUnits = (found: string): string =>
    found
      .split("")
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
      .join("");
  const literal = JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escapeUnits);
  return text.includes('"') && !text.includes("'")
    ? `'${literal.slice(1, -1).replace(/\\(.)/g, (pair, char) => (char === '"' ? char : pair))}'`
    : literal;
}

function isWord(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

function key(name: string): string {
  // Written plainly, it would set the object's prototype.
  if (name === "__proto__") return `[${quote(name)}]`;
  return isWord(name) ? name : quote(name);
}

/** `owner.name`, or `owner["name"]`. */
export function member(owner: string, name: string): string {
  return isWord(name) ? `${owner}.${name}` : `${owner}[${quote(name)}]`;
}

/** An object literal. Of two properties with one name, the later stands. */
export function object(properties: readonly Property[]): Code {
  const items = [...new Map(properties)].map(([name, value]) =>
    value === key(name) && isWord(name) && !/^(true|false)$/.test(name) ? name : [key(name), ": ", value],
  );
  return items.length === 0 ? "{}" : { open: "{ ", items, close: " }" };
}

/** An array literal. */
export function array(items: readonly Code[]): Code {
  return items.length === 0 ? "[]" : { open: "[", items, close: "]" };
}

/** A call. */
export function call(callee: string, ...args: readonly Code[]): Code {
  return [callee, "(", ...args.flatMap((one, index) => (index === 0 ? [one] : [", ", one])), ")"];
}

/** A call whose options are left out when there are none. */
export function callWith(callee: string, options: readonly Property[], ...first: readonly Code[]): Code {
  return call(callee, ...first, ...(options.length > 0 ? [object(options)] : []));
}

/** The body of a function. */
export function body(lines: readonly Code[]): Code {
  return { lines };
}

function flat(code: Code): string {
  if (typeof code === "string") return code;
  if ("lines" in code) return "{\n";
  return "items" in code ? code.open + code.items.map(flat).join(", ") + code.close : code.map(flat).join("");
}

/** The text of a statement, broken into lines where it is too wide. */
export function print(code: Code, indent = ""): string {
  const parts = [code].flat(20) as Exclude<Code, readonly Code[]>[];
  const inner = `${indent}  `;
  let text = indent;
  for (const [index, part] of parts.entries()) {
    if (typeof part === "string") text += part;
    else if ("lines" in part)
      text += `{\n${part.lines.map((line) => `${line && print(line, inner)}\n`).join("")}${indent}}`;
    else {
      const line = text.slice(text.lastIndexOf("\n") + 1) + flat(parts.slice(index));
      const fits = line.length <= width && !flat(part).includes("\n");
      const broken = (): string => part.items.map((item) => `${print([item, ","], inner)}\n`).join("");
      text += fits ? flat(part) : `${part.open.trim()}\n${broken()}${indent}${part.close.trim()}`;
    }
  }
  return text;
}
