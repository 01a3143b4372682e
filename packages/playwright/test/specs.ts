// Playwright tests that must pass wherever the server comes from.
import { spec } from "./project.ts";

export const specs = {
  "hooks.spec.ts": spec(`
    const sees = (notes) => async ({ request }) => expect(await add(request, "own")).toBe(notes + " own");
    test.beforeAll(({ request }) => add(request, "file"));
    test.describe("outer", () => {
      test.beforeAll(({ request }) => add(request, "outer"));
      test.afterAll(async ({ request }) => expect(await add(request, "after")).toBe("seed file outer after"));
      test.describe(() => {
        test.beforeAll(({ request }) => add(request, "inner"));
        test.beforeAll(({ request }) => add(request, "again"));
        test("first", sees("seed file outer inner again"));
        test.skip("skipped", () => {});
        test("second", sees("seed file outer inner again"));
      });
      test.describe(() => {
        test.beforeEach(({ request }) => add(request, "each"));
        test.skip(({ browserName }) => browserName === "none");
        test("in a sibling of the same title", sees("seed file outer each"));
      });
      test("after the inner ones", sees("seed file outer"));
    });
    test.describe.serial("a story", () => {
      test.use({ reset: "file" });
      test("begins", sees("seed file"));
      test("goes on", sees("seed file own"));
    });
    test("outside", sees("seed file"));
    test("is retried", async ({ request }, { retry }) => {
      await sees("seed file")({ request });
      expect(retry).toBe(1);
    });`),

  "story.spec.ts": spec(`
    test.use({ reset: "file" });
    test.beforeAll(({ request }) => add(request, "file"));
    test("begins", async ({ request }) => expect(await add(request, "a")).toBe("seed file a"));
    test("goes on", async ({ request }) => expect(await add(request, "b")).toBe("seed file a b"));`),

  "with-connections.spec.ts": spec(`
    import { mergeTests, test as plain } from "@playwright/test";
    import config from "./formulas.config";
    import { store } from "./store.js";
    const merged = mergeTests(plain.extend({ other: 1 }), test).extend({
      cache: async ({}, use) => use(await connections(config).cache.connect()),
    });
    merged.beforeAll(({ cache }) => cache.rpush("notes", "hook"));
    for (const n of [1, 2]) merged("the app's own client and ours reach the server's data " + n, async ({ request, cache }) => {
      await cache.rpush("notes", "ours");
      await store.rpush("notes", "app's");
      expect(await add(request)).toBe("seed hook ours app's");
      expect(await cache.lrange("boot", 0, -1)).toEqual(["once"]);
      expect(test.info().annotations).toEqual([]);
    });`),
};

/** What Playwright's JSON report counts for them. */
export const counts = { expected: 11, flaky: 1, skipped: 1, unexpected: 0 };
