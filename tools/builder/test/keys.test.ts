// @module-tag slow
import { expect, test } from "vitest";
import { blockNames, clipboard, code, describeInBrowser, soon, visit } from "./browser.ts";
import { fixture } from "./samples.ts";

const saved = fixture("saved-v1.json");
const selected = (page) => page.locator('.block[aria-current="true"]:focus strong').textContent();

async function press(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

async function tabTo(page, name, key = "Tab") {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press(key);
    const text = await page.evaluate(
      () =>
        document.activeElement.ariaLabel ??
        document.activeElement.labels?.[0]?.textContent ??
        document.activeElement.textContent,
    );
    if (text.startsWith(name)) return;
  }
  throw new Error(`${key} does not reach "${name}".`);
}

describeInBrowser("the keyboard", () => {
  test("has a Vim mode, switched with Ctrl+G", async () => {
    const page = await visit({ saved });
    await press(page, "d d");
    expect(await blockNames(page)).toEqual(["db", "cache", "api"]);

    await press(page, "Control+g j j j k");
    expect(await selected(page)).toBe("cache");
    expect(await page.getByText("NORMAL").isVisible()).toBe(true);
    await press(page, "i End d d j u");
    expect(await page.getByText("INSERT").isVisible()).toBe(true);
    await press(page, "Escape");
    expect(await selected(page)).toBe("cacheddju");
    await press(page, "u d j k d");
    expect(await blockNames(page)).toEqual(["db", "cache", "api"]);
    await press(page, "d");
    expect(await blockNames(page)).toEqual(["db", "api"]);
    await press(page, "u Shift+K g g p");
    expect(await blockNames(page)).toEqual(["cache", "cache2", "db", "api"]);
    await press(page, "u Control+r Shift+G o j j k");
    const kind = await page.locator("dialog :focus strong").textContent();
    expect(kind).toBe(await page.locator("dialog strong").nth(1).textContent());
    await press(page, "Enter y");
    expect(await blockNames(page)).toHaveLength(5);
    await soon(() => clipboard(page)).toContain(`${kind}()`);
    expect(await clipboard(page)).toBe(await code(page));

    await press(page, "?");
    expect(await page.getByRole("dialog", { name: "Keys" }).textContent()).toContain("ddRemove the block");
    await press(page, "Escape Control+g d d");
    expect(await blockNames(page)).toHaveLength(5);
  });

  test("does everything without Vim mode or a mouse, and announces it", async () => {
    const page = await visit();
    await tabTo(page, "An API");
    await press(page, "Enter ArrowDown Alt+ArrowDown");
    expect(await blockNames(page)).toEqual(["api", "cache", "db"]);
    expect(await page.getByRole("status").textContent()).toBe("db is number 3 of 3.");
    await press(page, "Delete");
    expect(await selected(page)).toBe("cache");
    await press(page, "Control+z");
    expect(await blockNames(page)).toEqual(["api", "cache", "db"]);

    await tabTo(page, "Add block");
    await press(page, "Enter Escape");
    expect(await page.locator(":focus").textContent()).toBe("Add block");
    await press(page, "Enter");
    await tabTo(page, "container");
    await press(page, "Enter");
    await tabTo(page, "Add to Variables");
    await press(page, "Enter A Tab Tab b");
    expect(await code(page)).toContain('env: { A: "b" }');
    await tabTo(page, "Script");
    await press(page, "ArrowRight");
    expect(await code(page)).toContain("createTest");
  });
});
