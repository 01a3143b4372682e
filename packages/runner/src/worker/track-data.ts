import type { SavedData, Services } from "./services.ts";

/**
 * Gives each test of one file the data that its enclosing blocks' hooks left. A block's data is saved when its first
 * test or inner block begins, so only the blocks that have hooks need to be reported.
 */
export interface DataTracker {
  /** Call it before a block's `beforeAll` hooks. The file itself has been entered already. */
  enter(): Promise<void>;
  /** Call it before each attempt at a test, ahead of its `beforeEach` hooks. */
  beginTest(): Promise<void>;
  /** Undoes what was written since the present block's data was saved. Call it before `afterAll` hooks. */
  restore(): Promise<void>;
  /** Call it after a block's `afterAll` hooks, and at the end of the file if the services stay with this process. */
  leave(): Promise<void>;
}

/** Follows one test file. It asks for nothing before the first test or block. */
export function trackData(services: Pick<Services, "checkpoint">): DataTracker {
  const blocks: { saved?: SavedData }[] = [{}];
  let written = false;

  async function restore(): Promise<void> {
    const saved = blocks.at(-1)?.saved;
    if (!saved || !written) return;
    await saved.restore();
    written = false;
  }

  async function saveOrRestore(): Promise<void> {
    const block = blocks.at(-1);
    if (!block || block.saved) return restore();
    block.saved = await services.checkpoint();
    written = false;
  }

  return {
    async enter() {
      // Also after a failure, since the runner will still report the block's end.
      await saveOrRestore().finally(() => blocks.push({}));
    },
    async beginTest() {
      await saveOrRestore();
      written = true;
    },
    restore,
    async leave() {
      written = true;
      await blocks.pop()?.saved?.discard();
    },
  };
}
