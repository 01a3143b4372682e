import { split } from "shlex";
import { ImportError } from "../outcome.ts";
import type { Tree } from "./yaml.ts";

/** Lists something that was left out or changed. `part` names a key below the one being read. */
export type Tell = (at: Tree, text: string, part?: string) => void;

/** Whether a key has no value. */
export function isEmpty(tree: Tree): boolean {
  return tree.text === undefined && !tree.items && !tree.entries;
}

/** A single value. */
export function text(tree: Tree | undefined): string {
  if (tree?.items || tree?.entries) throw new ImportError("A single value is expected here.", tree.line);
  return tree?.text ?? "";
}

/** A switch, in any of YAML's spellings. */
export function isOn(tree: Tree | undefined): boolean {
  return /^(true|yes|on|y)$/i.test(text(tree));
}

/** A list. A single value counts as a list of one. */
export function list(tree: Tree): readonly Tree[] {
  if (tree.entries) throw new ImportError('A list is expected here, with "- " before each item.', tree.line);
  return tree.items ?? (isEmpty(tree) ? [] : [tree]);
}

/** A mapping. */
export function mapping(tree: Tree | undefined): ReadonlyMap<string, Tree> {
  if (tree && !tree.entries && !isEmpty(tree))
    throw new ImportError('A mapping of "name: value" is expected here.', tree.line);
  return tree?.entries ?? new Map();
}

/** Names and values, written as a mapping or as a list of `name=value`. */
export function pairs(tree: Tree | undefined, separator = /=/): ReadonlyMap<string, Tree> {
  if (!tree?.items) return mapping(tree);
  return new Map(
    tree.items.map((item) => {
      const whole = text(item);
      const at = whole.search(separator);
      return at < 0
        ? [whole, { line: item.line }]
        : [whole.slice(0, at), { line: item.line, text: whole.slice(at + 1) }];
    }),
  );
}

/** A command, written as a list or as one line that Compose splits as a shell would. */
export function words(tree: Tree): string[] {
  if (tree.text === undefined) return list(tree).map(text);
  try {
    return split(tree.text);
  } catch {
    throw new ImportError("This command has a quote that is never closed, or ends in a backslash.", tree.line);
  }
}

/** Lists every key of a mapping but those that were read. */
export function tellOthers(tree: Tree, read: readonly string[], tell: Tell): void {
  for (const [key, value] of mapping(tree)) if (!read.includes(key)) tell(value, "Not carried over.", key);
}
