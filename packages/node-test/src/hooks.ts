import { after, before, beforeEach, type TestContext } from "node:test";
import { refuseConcurrent, type Services, trackBlocks } from "@formulas/runner/worker";
import { type Hook, onHook } from "./declared.ts";
import { endOfFile } from "./ending.ts";

/** Registers our hooks: now for the file, and for each suite when it gets a hook of the user's. */
export function followTests(services: Services, reset: "test" | "file"): void {
  const blocks = reset === "test" ? trackBlocks(services, { beforeAll: before, afterAll: after }) : undefined;
  const running = new Set<TestContext>();
  const fileHooks: Hook[] = [];
  const ending = endOfFile(services, () => running.size > 0 || blocks?.isInBlock() === true);

  beforeEach(async (context) => {
    const current = context as TestContext;
    const others = [...running];
    running.add(current);
    current.after(() => void running.delete(current));
    if (!blocks) return;
    if (others.length === 0) return blocks.beginTest();
    if (!others.every(({ fullName }) => current.fullName.startsWith(`${fullName} > `))) {
      return refuseConcurrent(current.name);
    }
    // A subtest begins with what its parent has written, and leaves that as it was.
    const saved = await services.checkpoint();
    current.after(() => saved.restore().finally(saved.discard));
  });

  // The file ends after its last `after` hook, or after one that fails, since Node then skips the rest.
  let last = 0;
  function endAfterHooksSoFar(): void {
    const number = ++last;
    after(() => void (number === last && ending.begin()));
  }
  after(async () => {
    ending.beginIf(() => fileHooks.some(({ error }) => error));
    await blocks?.restore().catch((error: unknown) => ending.begin().then(() => Promise.reject(error)));
  });
  endAfterHooksSoFar();

  const unreported = onHook((hook, suite) => {
    if (suite) return blocks?.onHook(suite);
    if (running.size > 0) return;
    fileHooks.push(hook);
    process.nextTick(unreported, endAfterHooksSoFar);
  });
}
