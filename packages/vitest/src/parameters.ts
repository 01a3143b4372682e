const COMMENTS_AND_STRINGS = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/g;

/** The names that a function takes out of its parameter at `index`. This is how a test asks Vitest for fixtures. */
export function destructuredNames(fn: unknown, index = 0): string[] {
  if (typeof fn !== "function") return [];
  const source = String(fn).replace(COMMENTS_AND_STRINGS, " ");
  const opening = /^[^(=]*\(/.exec(source)?.[0];
  const parameter = opening && itemsOf(source.slice(opening.length))[index];
  if (!parameter?.startsWith("{")) return [];
  return itemsOf(parameter.slice(1)).flatMap((property) => /^[\p{ID_Continue}$]+/u.exec(property) ?? []);
}

/** The items of a list, up to the bracket that closes it. */
function itemsOf(list: string): string[] {
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < list.length && depth >= 0; at++) {
    const character = list.charAt(at);
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    if (depth < 0 || (depth === 0 && character === ",")) {
      items.push(list.slice(start, at).trim());
      start = at + 1;
    }
  }
  return items;
}
