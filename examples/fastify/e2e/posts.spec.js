import { expect, test } from "@formulas/playwright";
import { sendThroughNode } from "./browser.js";

test.beforeEach(({ context }) => sendThroughNode(context));

async function write(page, text) {
  await page.goto("/");
  await page.getByLabel("Text").fill(text);
  await page.getByRole("button", { name: "Post" }).click();
}

test("has no posts at first", async ({ page }) => {
  await page.goto("/");
  await expect(page.getByRole("status")).toHaveText("0 in all");
});

test("a post is counted by the worker and published by the poller", async ({ page }) => {
  await write(page, "Hello, wide world");
  await expect(page.getByRole("listitem")).toHaveText(["#1 Editor: Hello, wide world (3 words, published)"]);
});

test.describe("with a post by Ada", () => {
  test.beforeAll(async ({ request }) => {
    await request.post("/authors", { data: { name: "Ada" } });
    await request.post("/posts", { data: { authorId: 2, text: "Notes" } });
  });

  for (const text of ["Thanks", "Welcome"]) {
    test(`"${text}" is the second post`, async ({ page }) => {
      await write(page, text);
      await expect(page.getByRole("listitem")).toHaveText([
        "#1 Ada: Notes (1 words, published)",
        `#2 Editor: ${text} (1 words, published)`,
      ]);
    });
  }
});
