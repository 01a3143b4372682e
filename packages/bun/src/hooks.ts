import * as bunTest from "bun:test";
import { setImmediate } from "node:timers/promises";
import { type BlockTracker, refuseConcurrent, type Services, trackBlocks } from "@formulas/runner/worker";

type Call = (...args: unknown[]) => unknown;

/** A reset must not count against a hook's usual 5 s. */
const NO_TIMEOUT = 2 ** 31 - 1;
const TEST_FILE = /[._](test|spec)\.[cm]?[jt]sx?$/;
// Kept now, as they are replaced below.
const original = { ...bunTest };

/** Registers our hooks, and has `bun:test` tell us of the user's. */
export function followTests(services: Services, reset: "test" | "file"): void {
  const hooks = {
    beforeAll: (hook: () => unknown) => original.beforeAll(hook, NO_TIMEOUT),
    afterAll: (hook: () => unknown) => original.afterAll(hook, NO_TIMEOUT),
  };
  let file = Bun.main;
  let blocks: BlockTracker = trackBlocks(services, hooks);
  /** The block that is being declared. Bun calls their functions one after the other, once the file has loaded. */
  let block: object | undefined;
  let hasAfterAll = false;

  // All files share the app's modules, so the services stay, and are reset before the next file loads.
  async function beforeLoad({ path }: { path: string }): Promise<undefined> {
    if (path !== Bun.main || path === file) return;
    const earlier = blocks;
    [file, blocks, block, hasAfterAll] = [path, trackBlocks(services, hooks), undefined, false];
    await earlier.end();
    await services.closeClients();
    await services.reset();
  }
  Bun.plugin({ name: "formulas", setup: (build) => build.onLoad({ filter: TEST_FILE }, beforeLoad) });
  if (reset === "file") return;

  // Bun begins concurrent tests together, so their hooks overlap.
  let beginning = false;
  original.beforeEach(async () => {
    if (beginning) return refuseConcurrent();
    beginning = true;
    await Promise.all([blocks.beginTest(), setImmediate()]).finally(() => {
      beginning = false;
    });
  }, NO_TIMEOUT);

  function declaring(body: Call): Call {
    return new Proxy(body, {
      apply(...call) {
        block = {};
        return Reflect.apply(...call);
      },
    });
  }

  original.mock.module("bun:test", () => ({
    ...original,
    describe: observed(original.describe, declaring),
    beforeAll(...args: Parameters<typeof original.beforeAll>) {
      if (block) blocks.onHook(block);
      original.beforeAll(...args);
    },
    afterAll(...args: Parameters<typeof original.afterAll>) {
      if (block) blocks.onHook(block);
      else if (!hasAfterAll) hooks.afterAll(() => blocks.restore());
      hasAfterAll ||= !block;
      original.afterAll(...args);
    },
  }));
}

/** `describe` and all its variants, such as `describe.each(…)`, with each block's function passed through `wrap`. */
function observed(describe: Call, wrap: (body: Call) => Call, holder?: unknown): Call {
  const again = (value: unknown, owner?: unknown): unknown =>
    typeof value === "function" ? observed(value as Call, wrap, owner) : value;
  return new Proxy(describe, {
    get: (target, key) =>
      key in Function.prototype ? Reflect.get(target, key) : again(Reflect.get(target, key), target),
    apply(target, _this, args: unknown[]) {
      // The first argument is the name, which may be a class.
      const wrapped = args.map((arg, index) => (index > 0 && typeof arg === "function" ? wrap(arg as Call) : arg));
      return again(Reflect.apply(target, holder, wrapped));
    },
  });
}
