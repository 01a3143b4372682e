import { type Block, type Project, rowsOf } from "./project.ts";

/** The blocks that must be ready before this one starts. */
export function needsOf({ blocks }: Project, block: Block): Block[] {
  const ids = [...block.after, ...rowsOf(block, "container.env").map((row) => row.from)];
  return blocks.filter(({ id }) => ids.includes(id));
}

/** Whether any block depends on another. */
export function isLinked(project: Project): boolean {
  return project.blocks.some((block) => needsOf(project, block).length > 0);
}

/** Whether the blocks run as a stack, on one network. */
export function isStack(project: Project): boolean {
  return project.network || isLinked(project);
}

/** The blocks in groups that can start side by side. Those held up by a cycle come last. */
export function wavesOf(project: Project): Block[][] {
  const waves: Block[][] = [];
  const waiting = new Map(project.blocks.map((block) => [block, needsOf(project, block)]));
  while (waiting.size > 0) {
    const ready = [...waiting].filter(([, needs]) => !needs.some((need) => waiting.has(need))).map(([block]) => block);
    const wave = ready.length > 0 ? ready : [...waiting.keys()].slice(0, 1);
    for (const block of wave) waiting.delete(block);
    waves.push(wave);
  }
  return waves;
}

/** A chain of needs that leads from a block back to itself, if there is one. */
export function cycleOf(project: Project, start: Block): Block[] | undefined {
  const paths = new Map([[start, [start]]]);
  for (const [block, path] of paths) {
    for (const need of needsOf(project, block)) {
      if (need === start) return [...path, start];
      if (!paths.has(need)) paths.set(need, [...path, need]);
    }
  }
  return undefined;
}
