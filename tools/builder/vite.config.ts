import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import { readFacts } from "./plugin/read-facts.ts";

const repository = fileURLToPath(new URL("../..", import.meta.url));

const facts: Plugin = {
  name: "formula-facts",
  resolveId: (id) => (id === "virtual:facts" ? "\0virtual:facts" : undefined),
  load: async (id) =>
    id === "\0virtual:facts" ? `export default ${JSON.stringify(await readFacts(repository))}` : undefined,
};

// The dev server needs inline styles and a socket, so only the built page is locked down.
const ownFilesOnly: Plugin = {
  name: "own-files-only",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: {
        "http-equiv": "Content-Security-Policy",
        content: "default-src 'self'; connect-src 'none'; base-uri 'none'",
      },
    },
  ],
};

export default defineConfig({
  // GitHub Pages serves the page under the repository's name.
  base: "./",
  plugins: [facts, ownFilesOnly],
  build: {
    assetsInlineLimit: 0,
    // The icons are marked "use client", which means nothing to a static page.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
