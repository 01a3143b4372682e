// The built page in real Chromium.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";
import { describeUnless } from "../../testing/index.ts";

const names = ["chromium", "chromium-browser", "google-chrome"];
const onPath = names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
const executablePath = process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path));

const noBrowser = executablePath ? undefined : "no Chromium on PATH, and CHROMIUM_PATH is not set";

let running;
let contexts = [];
let faults = [];

// Under a path, as on GitHub Pages.
const site = "http://localhost/formulas/";
const built = fileURLToPath(new URL("../dist", import.meta.url));
const args = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

// Not from a server: Chromium drops its open requests each time that another test makes a Docker network.
function serve(route) {
  const url = route.request().url();
  if (url.startsWith(site)) return route.fulfill({ path: join(built, url.slice(site.length) || "index.html") });
  faults.push(`A request went to ${url}`);
  return route.abort();
}

function seed(saved) {
  const key = "formulas.builder.project";
  if (location.protocol === "http:" && localStorage.getItem(key) === null) localStorage.setItem(key, saved);
}

/** A suite in which any console error, uncaught error or request to another site fails the test. */
export function describeInBrowser(name, body, otherReason = undefined) {
  describeUnless(noBrowser ?? otherReason, name, () => {
    afterEach(async () => {
      await Promise.all(contexts.map((context) => context.close()));
      const found = faults;
      contexts = [];
      faults = [];
      expect(found).toEqual([]);
    });
    afterAll(async () => {
      const browser = await running;
      running = undefined;
      await browser?.close();
    });
    body();
  });
}

/** Opens the page as a new visitor, or as one with a `saved` project. */
export async function visit({ saved = undefined, fragment = "", ...options } = {}) {
  running ??= chromium.launch({ executablePath, args });
  const context = await (await running).newContext({
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  contexts.push(context);
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("weberror", (failure) => faults.push(String(failure.error())));
  await context.route("**/*", serve);
  if (saved !== undefined) await context.addInitScript(seed, saved);
  const page = await context.newPage();
  await page.goto(site + fragment);
  await page.getByRole("heading", { level: 1 }).waitFor();
  return page;
}

export const click = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" }).click();
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const code = (page) => page.locator("#code pre").textContent();
export const blockNames = (page) => page.locator(".block strong").allTextContents();
export const select = (page, name) =>
  page
    .locator(".block")
    .filter({ has: page.getByText(name, { exact: true }) })
    .first()
    .click();
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
export const stored = (page) => page.evaluate(() => localStorage.getItem("formulas.builder.project"));

/** Polls what the page shows, for changes that do not follow a key or click at once. */
export const soon = (read) => expect.poll(read, { timeout: 30_000 });

/** Adds a block, from the first screen or the dialog. */
export async function add(page, kind) {
  if ((await page.locator(".welcome").count()) === 0) await click(page, "Add block");
  await page
    .locator(".palette button")
    .filter({ has: page.getByText(kind, { exact: true }) })
    .click();
}

/** Adds a row to a list, and fills its boxes by the ends of their labels. */
export async function addRow(page, list, boxes) {
  await click(page, `Add to ${list}`);
  for (const [box, value] of Object.entries(boxes)) {
    const control = page.getByLabel(new RegExp(`^${list} \\d+ ${box}$`)).last();
    await (box === "source" ? control.selectOption({ label: value }) : control.fill(value));
  }
}

/** Downloads what a button offers. */
export async function downloaded(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), click(page, button)]);
  return {
    name: file.suggestedFilename(),
    text: Buffer.concat(await (await file.createReadStream()).toArray()).toString(),
  };
}

/** The serious and critical findings of axe. */
export async function barriers(page) {
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false, resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return serious.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target}: ${failureSummary}`),
  );
}
