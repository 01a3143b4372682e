import { expect, test } from "vitest";
import { examples } from "../src/model/examples.ts";
import {
  add,
  addRow,
  barriers,
  blockNames,
  click,
  clipboard,
  code,
  describeInBrowser,
  downloaded,
  field,
  select,
  soon,
  visit,
} from "./browser.ts";
import { awkward, catalog } from "./catalog.ts";
import { fixture } from "./samples.ts";

const saved = fixture("saved-v1.json");
const checks = (page) => page.getByRole("region", { name: "Checks" }).textContent();

describeInBrowser("the page", () => {
  test("offers every kind of block and every example, and the examples pass the checks", async () => {
    const page = await visit();
    expect(await page.locator(".palette strong").allTextContents()).toEqual([...catalog.keys()]);
    for (const { title, project } of examples) {
      await page.getByText(title).click();
      expect(await blockNames(page)).toEqual(project.blocks.map(({ name }) => name));
      expect(await checks(page)).toContain("No problems");
      await click(page, "New");
    }
  });

  test("adds, configures, renames, duplicates, reorders and removes blocks, and undoes each step", async () => {
    const page = await visit();
    await add(page, "postgres");
    const plain = await code(page);
    expect(plain).toContain("await using db = await postgres().start();");
    await field(page, "Username").fill("postgres");
    expect(await code(page)).toBe(plain);
    await field(page, "Database").pressSequentially("shop");
    await field(page, "Name").fill("main-db");
    expect(await code(page)).toContain('await using mainDb = await postgres({ database: "shop" }).start();');

    await click(page, "Duplicate");
    await click(page, "Move up");
    expect(await blockNames(page)).toEqual(["main-db2", "main-db"]);
    expect(await field(page, "Database").inputValue()).toBe("shop");
    await click(page, "Remove");
    expect(await blockNames(page)).toEqual(["main-db"]);

    for (const names of [["main-db2", "main-db"], ["main-db", "main-db2"], ["main-db"], ["db"]]) {
      await click(page, "Undo");
      expect(await blockNames(page)).toEqual(names);
    }
    await click(page, "Undo");
    expect(await code(page)).toBe(plain);
    await click(page, "Redo");
    expect(await field(page, "Database").inputValue()).toBe("shop");
  });

  test("makes a stack on a shared network, draws it, and keeps a reference through a rename", async () => {
    const page = await visit();
    await add(page, "redis");
    await add(page, "container");
    const diagram = page.getByRole("region", { name: "Stack" });
    expect(await diagram.count()).toBe(0);
    await field(page, "Shared network").check();
    expect(await code(page)).toContain("stack({\n  redis: redis(),");

    await addRow(page, "Variables", { name: "REDIS_URL", source: "redis.internal.url" });
    expect(await diagram.locator(".edge").count()).toBe(1);
    expect(await diagram.getByRole("button", { name: /^web .* starts after redis$/ }).count()).toBe(1);
    await diagram.getByRole("button", { name: /^redis/ }).click();
    await field(page, "Name").fill("cache");
    expect(await code(page)).toContain("env: { REDIS_URL: cache.internal.url }");
    await click(page, "Remove");
    expect(await checks(page)).toContain("REDIS_URL refers to a block that has been removed.");
  });

  test("shows, copies and downloads each kind of file, with its install command", async () => {
    const page = await visit();
    await add(page, "postgres");
    await add(page, "custom");
    const files = [
      ["Module", "site.ts", "export function site() {\n  return defineFormula({", "@formulas/core"],
      ["Script", "services.mts", "await using db", "@formulas/core @formulas/postgres tsx"],
      [
        "Vitest",
        "services.test.ts",
        "createTest({\n  db: postgres(),",
        "@formulas/core @formulas/postgres @formulas/vitest vitest",
      ],
      [
        "Config",
        "formulas.config.ts",
        "export default {\n  db: postgres(),",
        "@formulas/core @formulas/postgres @formulas/cli",
      ],
    ];
    for (const [tab, name, part, packages] of files) {
      await page.getByRole("tab", { name: tab }).click();
      const text = await code(page);
      expect(text).toContain(part);
      expect(await page.locator(".command code").first().textContent()).toBe(`npm install -D ${packages}`);
      expect(await downloaded(page, `Download ${name}`)).toEqual({ name, text });
    }
    expect(await page.locator("#code .keyword").first().textContent()).toBe("import");
    await click(page, "Copy");
    await soon(() => clipboard(page)).toBe(await code(page));
    await click(page, "Copy the install command");
    await soon(() => clipboard(page)).toMatch(/^npm install -D /);
  });

  test("checks names, tags, ports and cycles while they are typed, and leads to the field", {
    tags: "slow",
  }, async () => {
    const page = await visit({ saved });
    for (const [label, text, message] of [
      ["Name", "API", 'Another block is called "API"'],
      ["Version", "latest", "Pin a version"],
      ["Version", "9.6", "not 9."],
      ["Version", "17:x", "A version is a tag"],
    ]) {
      await field(page, label).fill(text);
      expect(await page.locator(".editor").textContent()).toContain(message);
    }
    expect(await field(page, "Version").getAttribute("aria-invalid")).toBe("true");
    await page.getByRole("checkbox", { name: "api", exact: true }).check();
    expect(await checks(page)).toContain("cycle: API → api → API");
    await select(page, "api");
    await field(page, "Ports 1 container port").fill("70000");
    expect(await checks(page)).toContain('"70000" is no port');
    expect(await barriers(page)).toEqual([]);

    await click(page, /A version is a tag/);
    expect(await page.locator(":focus").inputValue()).toBe("17:x");
  });

  test("keeps quotes, backticks, ${…} and HTML as text in every field", { tags: "slow" }, async () => {
    const page = await visit();
    for (const kind of ["postgres", "custom"]) {
      await add(page, kind);
      await page.getByText("More options").click();
      for (const button of await page.getByRole("button", { name: /^Add to / }).all())
        await button.dispatchEvent("click");
      const boxes = await page.locator(".editor :is(input:not([type=checkbox]), textarea)").all();
      expect(boxes.length).toBeGreaterThan(25);
      for (const box of boxes) await box.fill(awkward);
    }
    await field(page, "Shared network").check();
    await page.getByRole("tab", { name: "Script" }).click();
    expect(await blockNames(page)).toEqual([awkward, awkward]);
    expect(await code(page)).toContain(`image: ${JSON.stringify(awkward)}`);
    await click(page, "Share");
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.evaluate(() => globalThis.escaped)).toBeUndefined();
  });

  test.each([
    ["light", 1440],
    ["dark", 360],
  ])(
    "has no serious axe finding and no sideways scroll in %s at %i px",
    { tags: "slow" },
    async (colorScheme, width) => {
      const page = await visit({ colorScheme, viewport: { width, height: 900 } });
      async function inspect() {
        expect(await barriers(page)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }
      await inspect();
      await click(page, "Import");
      await inspect();
      await field(page, "Or paste its text").fill(fixture("compose.yaml"));
      await click(page, "Import the text");
      await select(page, "web");
      await page.getByText("More options").click();
      await click(page, "Vim");
      await inspect();
      for (const dialog of ["Share", "Keys", "Add block"]) {
        await click(page, dialog);
        await inspect();
        await page.keyboard.press("Escape");
      }
    },
  );

  test("follows the system's theme until the user picks one", async () => {
    const page = await visit({ colorScheme: "dark" });
    const isDark = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 64);
    expect(await isDark()).toBe(true);
    await click(page, "Light theme");
    await page.reload();
    await soon(isDark).toBe(false);
  });
});
