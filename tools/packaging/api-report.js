import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../commands/workspace.js";
import { SCOPE } from "./packages.js";
import { readPublicApis } from "./public-api.js";

export const REPORTS = join(root, "docs/api");

const UNFORMATTED = "<!-- biome-ignore-all format: a test compares this page with what `npm run api` writes -->";

/**
 * A package's API as a page. It has no comments or file names, so that it changes only when a type does.
 * @param {import("./public-api.js").PackageApi} api
 */
export function reportOf({ name, entries, reached, imports }) {
  const lines = [UNFORMATTED, `# The public API of ${SCOPE}${name}`, "Written by `npm run api`, from the built types."];
  const shown = new Set();
  for (const { specifier, exports } of entries) {
    const texts = exports.map(({ name, text }) => (shown.has(text) ? `// ${name}: as above.` : text));
    for (const { text } of exports) shown.add(text);
    const names = exports.map(({ name }) => `\`${name}\``).join(", ");
    lines.push(`## ${specifier}`, `Exports ${names}.`, fenced(texts.join("\n\n")));
  }
  if (reached.length + imports.length > 0) {
    const texts = [imports.join("\n"), ...new Set(reached.map(({ text }) => text))].filter(Boolean);
    lines.push("## Types that the exports lead to", fenced(texts.join("\n\n")));
  }
  return `${lines.join("\n\n")}\n`;
}

/** @param {string} code */
function fenced(code) {
  return `\`\`\`ts\n${code}\n\`\`\``;
}

/** Writes a report for each package, in place of the earlier ones. */
export function writeReports() {
  const apis = readPublicApis();
  mkdirSync(REPORTS, { recursive: true });
  for (const name of readdirSync(REPORTS)) if (name.endsWith(".md")) rmSync(join(REPORTS, name));
  for (const api of apis) writeFileSync(join(REPORTS, `${api.name}.md`), reportOf(api));
}
