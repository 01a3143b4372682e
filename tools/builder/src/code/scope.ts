import type { Catalog } from "../catalog/catalog.ts";
import type { Block, Project } from "../model/project.ts";
import { object, print, quote } from "./syntax.ts";

/** The names in one generated file. */
export interface Scope {
  readonly catalog: Catalog;
  readonly project: Project;
  /** Imports a name, and gives it back. */
  use(name: string, from?: string): string;
  /** The identifier of a block. */
  nameOf(block: Block): string;
  /** The import statements. */
  imports(): string;
  /** The packages that they need. */
  packages(): string[];
}

const keywords = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined using var void while with yield`;

// What the generated files use themselves, and the names in Vitest's test context.
const ours = `add annotate client console container createTest defineFormula dockerfile expect formulaOrigins onTestFailed
  onTestFinished options secret services signal skip stack task test wait`;

/** `my-db` as `myDb`, and `DATABASE_URL` as `databaseUrl`. */
function camelCase(name: string): string {
  const words = (name === name.toUpperCase() ? name.toLowerCase() : name).match(/[A-Za-z0-9]+/g) ?? ["block"];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return joined.replace(/^./, (first) => (/\d/.test(first) ? `_${first}` : first.toLowerCase()));
}

/** A function that gives a new identifier, close to a name, each time it is called. */
export function identifiers(reserved: readonly string[] = []): (name: string) => string {
  const forbidden = new Set([...`${keywords} ${ours}`.split(/\s+/), ...reserved]);
  const taken = new Set<string>();
  return (name) => {
    const plain = camelCase(name);
    const base = forbidden.has(plain) ? `${plain}Service` : plain;
    let free = base;
    for (let count = 2; taken.has(free); count++) free = `${base}${count}`;
    taken.add(free);
    return free;
  };
}

/** The scope of a new file. */
export function openScope(catalog: Catalog, project: Project): Scope {
  const claim = identifiers(project.blocks.flatMap(({ kind }) => catalog.get(kind)?.service?.name ?? []));
  const names = new Map(project.blocks.map(({ id, name }) => [id, claim(name)]));
  const imported = new Map<string, Set<string>>();
  const packages = (): string[] => [...imported.keys()].sort();
  return {
    catalog,
    project,
    packages,
    nameOf: ({ id }) => names.get(id) as string,
    use(name, from = "@formulas/core") {
      imported.set(from, (imported.get(from) ?? new Set<string>()).add(name));
      return name;
    },
    imports: () =>
      packages()
        .map((from) => {
          const list = [...(imported.get(from) ?? [])].sort();
          return print(["import ", object(list.map((name) => [name, name])), ` from ${quote(from)};`]);
        })
        .join("\n"),
  };
}
