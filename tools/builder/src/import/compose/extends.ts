import { ImportError } from "../outcome.ts";
import { mapping, pairs, text } from "./shapes.ts";
import type { Tree } from "./yaml.ts";

/** A service with what it `extends` in the same file merged in. One from another file keeps the key, to be listed. */
export function extended(services: ReadonlyMap<string, Tree>, service: Tree, seen: readonly Tree[] = []): Tree {
  const { extends: given, ...own } = Object.fromEntries(mapping(service));
  if (!given || given.entries?.has("file")) return service;
  const name = text(given.entries ? given.entries.get("service") : given);
  const parent = services.get(name);
  if (!parent) throw new ImportError(`There is no service "${name}" to extend.`, given.line);
  if (seen.includes(parent)) throw new ImportError(`"${name}" extends itself.`, given.line);
  return merge("", extended(services, parent, [...seen, parent]), {
    line: service.line,
    entries: new Map(Object.entries(own)),
  });
}

function merge(key: string, base: Tree | undefined, own: Tree): Tree {
  if (!base || ["command", "entrypoint", "test"].includes(key)) return own;
  const isNamed = ["environment", "labels", "args", "depends_on", "networks"].includes(key);
  if (isNamed || (base.entries && own.entries)) {
    const inherited = pairs(base);
    const merged = [...pairs(own)].map(([name, value]) => [name, merge(name, inherited.get(name), value)] as const);
    return { line: own.line, entries: new Map([...inherited, ...merged]) };
  }
  if (!base.items || !own.items) return own;
  // A mount replaces an inherited one at the same target.
  const identity = (item: Tree): unknown =>
    (key === "volumes" ? (item.entries?.get("target")?.text ?? item.text?.split(":")[1]) : undefined) ??
    item.text ??
    item;
  return {
    line: own.line,
    items: [...new Map([...base.items, ...own.items].map((item) => [identity(item), item])).values()],
  };
}
