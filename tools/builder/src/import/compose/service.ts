import type { Catalog } from "../../catalog/catalog.ts";
import { type Block, rowsOf, textOf, type Value } from "../../model/project.ts";
import { asService, kindFor, listensElsewhere, serverFlags } from "../known-image.ts";
import { ImportError, type Note } from "../outcome.ts";
import { readers } from "./keys.ts";
import { isEmpty, mapping, type Tell } from "./shapes.ts";
import type { Tree } from "./yaml.ts";

/** Gives the function that lists notes on one key of a service. */
export function teller(notes: Note[], ...path: string[]): Tell {
  return ({ line }, text, part) =>
    void notes.push({ line, subject: [...path, ...(part ? [part] : [])].join("."), text });
}

const sourceKeys: Readonly<Record<string, string>> = {
  image: "image",
  "container.env": "environment",
  "container.mounts": "volumes",
  "wait.health": "healthcheck",
};

/** One service as a block: a formula if its image is known and it runs that image's server, else a container or build. */
export function readService(catalog: Catalog, name: string, tree: Tree, notes: Note[]): Block {
  const keys = mapping(tree);
  const tell = (key: string, text: string): void => teller(notes, name, key)(keys.get(key) ?? tree, text);
  const values: Record<string, Value> = {};
  for (const [key, value] of keys) {
    if (["depends_on", "links"].includes(key) || isEmpty(value)) continue;
    if (key === "container_name" && value.text === name) {
      tell(key, "It is the host name only, so that two runs never clash.");
      continue;
    }
    const read = readers.get(key);
    if (!read) tell(key, "Not carried over.");
    for (const [field, next] of Object.entries(read?.(value, teller(notes, name, key)) ?? {})) {
      const before = values[field];
      if (typeof next === "object" && typeof before === "object") values[field] = [...before, ...next];
      else if (typeof next === "boolean" || next.length > 0) values[field] = next;
    }
  }

  const isBuilt = !isEmpty(keys.get("build") ?? { line: 0 });
  if (!isBuilt && !values.image && !keys.has("extends"))
    throw new ImportError(`The service "${name}" has neither an image nor a build.`, tree.line);
  if (isBuilt && values.image) {
    tell("image", "The build is not given this name.");
    delete values.image;
  }
  const plain: Block = { id: name, kind: isBuilt ? "dockerfile" : "container", name, values, after: [] };
  const kind = kindFor(catalog, textOf(plain, "image"));
  const command = rowsOf(plain, "container.command").map(({ value }) => value);
  const isUsual = kind && !values["container.entrypoint"] && !listensElsewhere(kind.service, plain);
  const flags = isUsual ? serverFlags(kind.service, command) : undefined;
  if (kind && flags) return asService(kind, plain, flags, (field, text) => tell(sourceKeys[field] ?? field, text));
  if (kind)
    tell("image", `It stays a plain container, as it has a command, entrypoint or port that ${kind.id}() cannot take.`);

  const mounts = rowsOf(plain, "container.mounts").map((mount) => {
    if (mount.type === "bind")
      tell("volumes", `${mount.value} is mounted as in your file, so a test can change what is in it.`);
    if (mount.type !== "volume" || !mount.value) return mount;
    tell(
      "volumes",
      `"${mount.value}" is replaced by a new, empty volume of this block alone, so that your data is safe.`,
    );
    return { ...mount, value: "" };
  });
  return mounts.length > 0 ? { ...plain, values: { ...values, "container.mounts": mounts } } : plain;
}
