import { expect, test } from "vitest";
import { blockNames, click, code, describeInBrowser, field, soon, visit } from "./browser.ts";
import { fixture } from "./samples.ts";

const compose = fixture("compose.yaml");
const services = ["db", "cache", "seed", "web"];
const pick = (page, name, buffer) =>
  field(page, "Choose a file").setInputFiles({ name, mimeType: "text/plain", buffer });

describeInBrowser("an import", () => {
  test("takes a picked UTF-16 file, lists what it left out, and can be undone", async () => {
    const page = await visit({ saved: fixture("saved-v1.json") });
    await click(page, "Import");
    await pick(page, "compose.yaml", Buffer.from(`\ufeff${compose.replaceAll("\n", "\r\n")}`, "utf16le"));
    await soon(() => blockNames(page)).toEqual(services);
    expect(await code(page)).toContain('TZ: "Europe/Zürich"');
    expect(await page.getByRole("region", { name: "Import report" }).textContent()).toContain(
      "Line 57 web.logging Not carried over.",
    );
    await click(page, "Undo");
    expect(await page.getByRole("region", { name: "Import report" }).count()).toBe(0);
    expect(await blockNames(page)).toEqual(["db", "cache", "api"]);
  });

  test("takes pasted text and a dropped file", { tags: "slow" }, async () => {
    const page = await visit();
    await page.evaluate((text) => navigator.clipboard.writeText(text), compose);
    await page.keyboard.press("ControlOrMeta+v");
    await soon(() => blockNames(page)).toEqual(services);

    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "app.Dockerfile"));
      return transfer;
    }, fixture("Dockerfile"));
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await soon(() => blockNames(page)).toEqual([...services, "app"]);
    expect(await code(page)).toContain('image: dockerfile({ file: "app.Dockerfile" })');
  });

  test("of a broken or oversized file says why, and changes nothing", { tags: "slow" }, async () => {
    const page = await visit({ saved: fixture("saved-v1.json") });
    const alert = () => page.getByRole("alert").textContent();
    await click(page, "Import");
    await field(page, "Or paste its text").fill("services:\n  db:\n    image: a\n   ports: []\n");
    await click(page, "Import the text");
    expect(await alert()).toMatch(/^Line 4: /);
    await pick(page, "compose.yaml", Buffer.alloc(300 * 1024, "#"));
    await soon(alert).toBe("The file has 300 KiB. The limit is 256 KiB.");
    expect(await blockNames(page)).toEqual(["db", "cache", "api"]);
  });
});
