// A user's CommonJS project with a small app on Redis, and Playwright run in it.
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import * as users from "../../runner/test/project.ts";

const app = {
  "formulas.config.ts": `
    import { redis } from "@formulas/redis";
    ${users.tellsHost}
    export default { cache: redis({ init: { inputs: [], run: async (db) => (await db.connect()).rpush("notes", "seed") } }) };`,
  "store.js": `
    const { Redis } = require("ioredis");
    if (!process.env.CACHE_URL) throw new Error("CACHE_URL is not set");
    exports.store = new Redis(process.env.REDIS_URL, { lazyConnect: true, retryStrategy: null });`,
  // GET /a adds the note "a", and each request gives all notes.
  "server.js": `
    const { store } = require("./store.js");
    require("fs").appendFileSync("servers", process.pid + "\\n");
    const server = require("http").createServer(async ({ url }, response) => {
      if (url === "/crash") return console.log("last words"), response.end(String(process.ppid), () => process.exit(7));
      if (url !== "/") await store.rpush("notes", url.slice(1));
      response.end((await store.lrange("notes", 0, -1)).join(" "));
    });
    // As an app that migrates or seeds before it listens.
    (process.argv[2] ? store.rpush("boot", process.argv[2]) : Promise.resolve()).then(() => server.listen(process.env.PORT));`,
};

/** A project with this Playwright configuration and these further files. */
export function project(config, files) {
  const settings = { reporter: [["json", { outputFile: "report.json" }], ["dot"]], timeout: 120_000, ...config };
  const own = { "package.json": "{}", "playwright.config.js": `module.exports = ${JSON.stringify(settings)}` };
  return users.project({ ...own, ...app, ...files }, ["playwright", "redis", "@playwright/test", "ioredis"]);
}

/** Starts a command line of the project's, such as `playwright test`. */
export function launch(line, root, env = {}) {
  const PATH = [join(import.meta.dirname, "../node_modules/.bin"), process.env.PATH].join(delimiter);
  return users.launch(line.split(" "), root, { PATH, PWTEST_CACHE_DIR: join(root, ".cache"), DEBUG: "", ...env });
}

/** Runs it to its end. */
export const run = (line, root, env) => launch(line, root, env).ended;

/** A spec file, in which `add(request, note)` gives all notes after adding one. */
export const spec = (body) => `
  import { connections, expect, test } from "@formulas/playwright";
  const add = async (request, note = "") => (await request.get("/" + note)).text();
  ${body}`;

export const read = (root, file) => readFileSync(join(root, file), "utf8");

/** The process id of each server that has started. */
export const servers = (root) => read(root, "servers").trim().split("\n").map(Number);
