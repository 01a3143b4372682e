import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
} from "yaml";
import { ImportError, limits } from "../outcome.ts";

/** A value of a YAML file, with aliases and merges resolved. A scalar is the text as written, so `1.10` stays `1.10`. */
export interface Tree {
  readonly line: number;
  readonly text?: string;
  readonly items?: readonly Tree[];
  readonly entries?: ReadonlyMap<string, Tree>;
}

/** Parses YAML within the limits. `scalar` may change each text that is a value. */
export function parseYaml(source: string, scalar: (text: string, line: number) => string): Tree {
  const counter = new LineCounter();
  const lineAt = (offset = 0): number => counter.linePos(offset).line;
  // Keys are compared below: the parser's own check takes quadratic time, and refuses a second `<<`.
  const document = parseDocument(source, { lineCounter: counter, prettyErrors: false, uniqueKeys: false });
  const [broken] = document.errors;
  // Text from a web page often has them. YAML takes them for letters, and may then read another structure.
  const blank = source.search(/^ *(?:-|[\w-]+:)?\u00a0/m);
  if (blank >= 0) throw new ImportError("This line has a no-break space where YAML needs a plain one.", lineAt(blank));
  if (broken) {
    const problem =
      broken.code === "MULTIPLE_DOCS" ? "A second YAML document starts here. Import one at a time" : broken.message;
    throw new ImportError(`${problem}.`, lineAt(broken.pos[0]));
  }
  const targets = aliasTargets(document, lineAt);
  let size = 0;

  function convert(node: unknown, line: number, depth: number): Tree {
    size += 16 + (isScalar(node) ? (node.source?.length ?? 0) : 0);
    if (size > limits.expandedBytes)
      throw new ImportError(
        `With its aliases expanded, the file is over ${limits.expandedBytes / 1024} KiB, which is the limit.`,
      );
    if (depth > 50) throw new ImportError("This is nested too deeply, or holds itself through an alias.", line);
    if (isAlias(node)) return convert(targets.get(node), line, depth + 1);
    if (isScalar(node))
      return { line, text: node.value === null ? undefined : scalar(node.source ?? String(node.value), line) };
    const lineOf = (child: unknown): number => (isNode(child) ? lineAt(child.range?.[0]) : line);
    if (isSeq(node)) return { line, items: node.items.map((item) => convert(item, lineOf(item), depth + 1)) };
    if (!isMap(node)) return { line };

    const own = new Map<string, Tree>();
    const merged: Tree[] = [];
    for (const { key, value } of node.items) {
      const named = isAlias(key) ? targets.get(key) : key;
      if (!isScalar(named))
        throw new ImportError(
          "A key must be plain text. Put quotes around a value that starts with a brace.",
          lineOf(key),
        );
      const name = named.source ?? String(named.value);
      if (own.has(name)) throw new ImportError(`"${name}" is given twice.`, lineOf(key));
      const tree = convert(value, lineOf(key), depth + 1);
      if (name === "<<") merged.push(...(tree.items ?? [tree]));
      else own.set(name, tree);
    }
    const inherited = merged.toReversed().flatMap((one) => {
      if (!one.entries) throw new ImportError("Only a mapping can be merged with <<.", one.line);
      return [...one.entries];
    });
    return { line, entries: new Map([...inherited, ...own]) };
  }
  return convert(document.contents, 1, 0);
}

function aliasTargets(document: Document, lineAt: (offset?: number) => number): Map<Alias, Node> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node>();
  visit(document, {
    Node(_key, node) {
      if (node.anchor) anchors.set(node.anchor, node);
      if (!isAlias(node)) return;
      const target = anchors.get(node.source);
      if (!target) throw new ImportError(`The alias *${node.source} has no anchor before it.`, lineAt(node.range?.[0]));
      if (targets.set(node, target).size > limits.aliases) {
        throw new ImportError(
          `The file has over ${limits.aliases} aliases, which is the limit.`,
          lineAt(node.range?.[0]),
        );
      }
    },
  });
  return targets;
}
