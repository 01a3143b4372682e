import type { Kind } from "../catalog/catalog.ts";
import { type Block, type Project, rowsOf } from "./project.ts";

/** An id that no block has, and that no variable still refers to. */
function freeId({ blocks }: Project): string {
  const taken = new Set(
    blocks.flatMap((block) => [block.id, ...rowsOf(block, "container.env").map((row) => row.from)]),
  );
  let count = blocks.length + 1;
  while (taken.has(`b${count}`)) count++;
  return `b${count}`;
}

function freeName({ blocks }: Project, wanted: string): string {
  const taken = new Set(blocks.map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${wanted.replace(/\d+$/, "")}${count}`;
  return name;
}

/** A block of this kind, not yet in the project. */
export function newBlock(project: Project, kind: Kind): Block {
  return {
    id: freeId(project),
    kind: kind.id,
    name: freeName(project, kind.blockName),
    values: kind.initial ?? {},
    after: [],
  };
}

/** A copy of a block under a free id and name, not yet in the project. */
export function copyOf(project: Project, block: Block): Block {
  return { ...block, id: freeId(project), name: freeName(project, block.name) };
}

/** Puts a block behind the one with the id `behind`, or last. */
export function insert(project: Project, block: Block, behind?: string): Project {
  const index = project.blocks.findIndex(({ id }) => id === behind);
  return { ...project, blocks: project.blocks.toSpliced(index < 0 ? project.blocks.length : index + 1, 0, block) };
}

/** Replaces the block with the same id. */
export function replace(project: Project, block: Block): Project {
  return { ...project, blocks: project.blocks.map((one) => (one.id === block.id ? block : one)) };
}

/** Removes a block. Variables that refer to it stay, for the checks to point at. */
export function remove(project: Project, id: string): Project {
  const others = project.blocks.filter((block) => block.id !== id);
  return { ...project, blocks: others.map((block) => ({ ...block, after: block.after.filter((one) => one !== id) })) };
}

/** Moves a block one place up or down, if there is one. */
export function move(project: Project, block: Block, step: 1 | -1): Project {
  const index = project.blocks.indexOf(block);
  const other = project.blocks[index + step];
  return other ? { ...project, blocks: project.blocks.with(index, other).with(index + step, block) } : project;
}
