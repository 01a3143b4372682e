import type { Services } from "./services.ts";
import { type DataTracker, trackData } from "./track-data.ts";

/** Registers a hook for the block that is being declared. Hooks of one kind run in the order of their registration. */
type Register = (hook: () => Promise<void>) => void;

/** Follows one test file under a runner that tells nothing of its blocks, so that only their hooks show them. */
export interface BlockTracker extends Pick<DataTracker, "beginTest"> {
  /** Call it just before the user registers a `beforeAll` or `afterAll` hook. Any object can stand for the block. */
  onHook(block: object): void;
  /** Leaves the blocks that have ended, and undoes the last test's writes. Call it before the file's `afterAll` hooks. */
  restore(): Promise<void>;
  /** Frees the file's checkpoints. */
  end(): Promise<void>;
  /** Whether a block with hooks has begun and not reached its `afterAll` hooks. */
  isInBlock(): boolean;
}

/** Adds a hook of ours ahead of each block's first `beforeAll` and `afterAll`. */
export function trackBlocks(
  services: Pick<Services, "checkpoint">,
  hooks: { readonly beforeAll: Register; readonly afterAll: Register },
): BlockTracker {
  const data = trackData(services);
  const known = new WeakSet<object>();
  let open = 0;
  // No hook is sure to run after the user's `afterAll`, so a block is left when the next thing begins.
  let ended = 0;

  async function leaveEnded(): Promise<void> {
    while (ended > 0) {
      ended--;
      await data.leave();
    }
  }

  const restore = (): Promise<void> => leaveEnded().then(data.restore);

  return {
    onHook(block) {
      if (known.has(block)) return;
      known.add(block);
      let entered = false;
      hooks.beforeAll(async () => {
        await leaveEnded();
        entered = true;
        open++;
        await data.enter();
      });
      hooks.afterAll(async () => {
        if (!entered) return;
        entered = false;
        await restore().finally(() => {
          open--;
          ended++;
        });
      });
    },
    beginTest: () => leaveEnded().then(data.beginTest),
    restore,
    end() {
      ended += open + 1;
      return leaveEnded();
    },
    isInBlock: () => open > 0,
  };
}
