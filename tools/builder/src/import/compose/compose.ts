import type { Catalog } from "../../catalog/catalog.ts";
import { type Block, textOf } from "../../model/project.ts";
import { ImportError, type Imported, limits, type Note } from "../outcome.ts";
import { interpolate } from "../variables.ts";
import { extended } from "./extends.ts";
import { withReferences } from "./references.ts";
import { readService, teller } from "./service.ts";
import { mapping, pairs, tellOthers, text } from "./shapes.ts";
import { parseYaml, type Tree } from "./yaml.ts";

/** One service's wait for another. */
interface Need {
  readonly of: string;
  readonly on: string;
  readonly condition: string;
}

/** Turns a compose file into blocks on one network. */
export function importCompose(catalog: Catalog, source: string): Imported {
  const asWritten = readCompose(catalog, source, []);
  // Most servers take no `$` in the name of a user or database, and any name will do if all services have the same.
  const names = asWritten.project.blocks.flatMap((block) =>
    ["username", "database", "vhost"].flatMap((key) => textOf(block, key).match(/(?<=\$\{)\w+(?=\})/g) ?? []),
  );
  return names.length > 0 ? readCompose(catalog, source, names) : asWritten;
}

/** `invented` are the variables that get a value made of their own name, where they have no default. */
function readCompose(catalog: Catalog, source: string, invented: readonly string[]): Imported {
  const notes: Note[] = [];
  const root = parseYaml(source, (value, line) => fillIn(value, line, notes, invented));
  const given = mapping(root.entries?.get("services"));
  if (given.size === 0) throw new ImportError('This is neither a Dockerfile nor a compose file with "services".');
  if (given.size > limits.services)
    throw new ImportError(`The file has ${given.size} services. The limit is ${limits.services}.`);
  // `version` has no effect in Compose, and `x-` keys only hold anchors.
  for (const [key, { line }] of mapping(root)) {
    if (!/^(services$|version$|x-)/.test(key))
      notes.push({ line, subject: key, text: "This top-level key is not carried over." });
  }

  const services = new Map([...given].map(([name, tree]) => [name, extended(given, tree)]));
  const needs = [...services].flatMap(([name, tree]) => readNeeds(services, name, tree, notes));
  const blocks = [...services].map(([name, tree]) =>
    withNeeds(catalog, readService(catalog, name, tree, notes), needs),
  );
  const network = blocks.length > 1 || blocks.some(({ values }) => values["container.aliases"]);
  const project = withReferences(catalog, { network, blocks }, (block, name, note) => {
    const tree = services.get(block.name) as Tree;
    teller(notes, block.name, "environment")(pairs(tree.entries?.get("environment")).get(name) ?? tree, note, name);
  });
  // Reversed, so that a repeated note keeps its first line.
  const distinct = new Map(notes.toReversed().map((note) => [`${note.subject}\n${note.text}`, note]));
  return {
    source: "compose",
    project,
    notes: [...distinct.values()].reverse().sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  };
}

function fillIn(value: string, line: number, notes: Note[], invented: readonly string[]): string {
  const { text: filled, unknown, defaulted } = interpolate(value);
  const tell = (name: string, note: string): void => void notes.push({ line, subject: `\${${name}}`, text: note });
  let result = filled;
  for (const name of unknown) {
    // Postgres keeps the names that begin with pg_ for itself.
    const standIn = name.toLowerCase().replace(/^pg_/, "pg").slice(0, 32);
    const outcome = invented.includes(name)
      ? `"${standIn}" stands in for it.`
      : "it stays as this text. Type the value in.";
    tell(name, `Its value comes from your shell or .env file, so ${outcome}`);
    if (invented.includes(name)) result = result.replaceAll(`\${${name}}`, standIn);
  }
  for (const name of defaulted) tell(name, "Its default is used, whatever your shell or .env file says.");
  return result;
}

function readNeeds(services: ReadonlyMap<string, Tree>, of: string, tree: Tree, notes: Note[]): Need[] {
  return ["depends_on", "links"].flatMap((key) =>
    [...pairs(mapping(tree).get(key), /:/)].flatMap(([on, settings]) => {
      const tell = teller(notes, of, key, on);
      if (!services.has(on)) {
        tell(settings, "Left out: the file has no such service.");
        return [];
      }
      if (settings.entries) tellOthers(settings, ["condition"], tell);
      else if (settings.text)
        tell(settings, `The alias "${settings.text}" is not carried over. Use "${on}" as the host name.`);
      return [{ of, on, condition: text(settings.entries?.get("condition")) }];
    }),
  );
}

/** Gives a block its start order, and the wait that those after it ask for. */
function withNeeds(catalog: Catalog, block: Block, needs: readonly Need[]): Block {
  const after = [...new Set(needs.filter(({ of }) => of === block.id).map(({ on }) => on))];
  const asked = needs.filter(({ on }) => on === block.id).map(({ condition }) => condition);
  const wait = asked.includes("service_completed_successfully")
    ? "exit"
    : asked.includes("service_healthy") && "health";
  const isFormula = catalog.get(block.kind)?.service !== undefined;
  return { ...block, after, values: wait && !isFormula ? { ...block.values, "wait.kind": wait } : block.values };
}
