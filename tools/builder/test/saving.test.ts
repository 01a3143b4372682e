import { expect, test } from "vitest";
import {
  add,
  barriers,
  blockNames,
  click,
  clipboard,
  code,
  describeInBrowser,
  downloaded,
  field,
  soon,
  stored,
  visit,
} from "./browser.ts";
import { fixture } from "./samples.ts";

const saved = fixture("saved-v1.json");
const fragmentOf = (text) => `#project=${Buffer.from(text).toString("base64url")}`;

describeInBrowser("saved work", () => {
  test("of version 1 opens, and survives an edit and a reload", async () => {
    const page = await visit({ saved });
    expect(await code(page)).toBe(fixture("saved-v1.ts"));
    await field(page, "Name").fill("orders");
    await page.reload();
    await soon(() => blockNames(page)).toEqual(["orders", "cache", "api"]);
    expect(JSON.parse(await stored(page))).toEqual(JSON.parse(saved.replace('"name": "db"', '"name": "orders"')));
  });

  test.each([
    ["is damaged or cut short", saved.slice(0, 200)],
    ["is damaged.", saved.replace('"after": []', '"after": 7')],
    ["comes from a newer Builder", '{"version":2,"things":[]}'],
  ])("that %s is kept until the user replaces it", async (words, unreadable) => {
    const page = await visit({ saved: unreadable });
    expect(await page.getByRole("alert").textContent()).toContain(words);
    await add(page, "redis");
    expect(await stored(page)).toBe(unreadable);
    expect((await downloaded(page, "Download it")).text).toBe(unreadable);
    await click(page, "Replace it");
    expect(JSON.parse(await stored(page)).blocks).toMatchObject([{ kind: "redis" }]);
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("follows another tab, and never overwrites a newer one's", async () => {
    const page = await visit({ saved });
    const other = await page.context().newPage();
    await other.goto(page.url());
    await click(other, "Remove");
    await soon(() => blockNames(page)).toEqual(["cache", "api"]);
    await other.evaluate(() => localStorage.setItem("formulas.builder.project", '{"version":2}'));
    await page.getByRole("alert").waitFor();
    await click(page, "Remove");
    expect(await stored(page)).toBe('{"version":2}');
  });

  test("that the browser has no room for is announced", async () => {
    const page = await visit();
    await page.evaluate(() => {
      for (let size = 1 << 22, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(`${key}`, "x".repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
    await add(page, "redis");
    expect(await page.getByRole("alert").textContent()).toContain("refuses to save");
  });

  test("is shared as a link without its passwords", { tags: "slow" }, async () => {
    const page = await visit({ saved });
    await click(page, "Share");
    expect(await page.getByRole("dialog").textContent()).toContain("db: Password");
    await click(page, "Copy link");
    await soon(() => clipboard(page)).toContain("/formulas/#project=");
    const fragment = new URL(await clipboard(page)).hash;
    expect(Buffer.from(fragment.split("=")[1], "base64url").toString()).not.toContain("marmalade");

    const guest = await visit({ fragment });
    expect(await code(guest)).toBe(fixture("saved-v1.ts").replace("orange-marmalade", "PASSWORD_LEFT_OUT"));
    expect(await guest.locator(".editor").textContent()).toContain("The link left a password out");
    await guest.reload();
    await soon(() => blockNames(guest)).toEqual(["db", "cache", "api"]);
    expect(await guest.getByRole("alert").count()).toBe(0);
  });

  test("is replaced by a link's only when the user agrees, and never by a broken link", async () => {
    const fragment = fragmentOf(saved.replace('"name": "db"', '"name": "theirs"'));
    const page = await visit({ saved, fragment: fragment.slice(0, 99) });
    expect(await page.getByRole("alert").textContent()).toContain("This link is damaged or cut short");
    await page.goto(page.url().replace(/#.*/, fragment));
    expect(await barriers(page)).toEqual([]);
    await click(page, "Keep mine");
    expect(await stored(page)).toBe(saved);
    await page.goto(page.url() + fragment);
    await click(page, "Open it");
    expect(await blockNames(page)).toEqual(["theirs", "cache", "api"]);
  });
});
