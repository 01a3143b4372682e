/** A text with its variables filled in. */
export interface Interpolated {
  readonly text: string;
  /** The variables that have no value and no default. They stay in the text. */
  readonly unknown: readonly string[];
  /** The variables whose default was used. */
  readonly defaulted: readonly string[];
}

/** Fills in `$NAME`, `${NAME}` and `${NAME:-default}`, as Compose and Dockerfiles write them. `$$` is a dollar sign. */
export function interpolate(
  source: string,
  lookUp: (name: string) => string | undefined = () => undefined,
): Interpolated {
  const unknown: string[] = [];
  const defaulted: string[] = [];

  function fill(text: string, depth: number): string {
    const variable = /\$(?:\$|([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(:?[-+?]|(?=\})))/g;
    let result = "";
    let done = 0;
    for (let match = variable.exec(text); match; match = variable.exec(text)) {
      const [head, bare, braced, operator = ""] = match;
      const name = bare ?? braced;
      const end = braced ? closing(text, variable.lastIndex) : variable.lastIndex;
      if (end < 0) break;
      result += text.slice(done, match.index);
      done = variable.lastIndex = end;
      const value = name && lookUp(name);
      const other = (): string => fill(text.slice(match.index + head.length, end - 1), depth + 1);
      if (!name) result += "$";
      else if (value) result += operator.endsWith("+") ? other() : value;
      else if (operator.endsWith("-") && depth < 10) {
        defaulted.push(name);
        result += other();
      } else if (value === undefined) {
        unknown.push(name);
        // Every spelling of a variable gives one text, so that a password still matches the URLs that hold it.
        result += `\${${name}}`;
      }
    }
    return result + text.slice(done);
  }
  return { text: fill(source, 0), unknown, defaulted };
}

/** The position behind the brace that closes an open one, or -1. */
function closing(text: string, from: number): number {
  let open = 1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "{") open++;
    if (text[at] === "}" && --open === 0) return at + 1;
  }
  return -1;
}
