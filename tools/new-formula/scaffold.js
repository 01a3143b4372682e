import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkRequest } from "./request.js";

const template = fileURLToPath(new URL("template", import.meta.url));

/**
 * Writes a formula's package and its changeset, all or nothing, and gives their paths.
 * @param {string} root The repository.
 * @param {import("./request.js").Request} request
 * @returns {string[]}
 */
export function scaffold(root, request) {
  checkRequest(root, request);
  const { name } = request;
  const fill = filler(request);
  const folder = `formulas/${name}`;
  const files = readdirSync(template, { recursive: true, encoding: "utf8" })
    .filter((file) => statSync(join(template, file)).isFile())
    .sort()
    .map((file) => ({
      // The ending keeps the repository's tools from taking the template for code.
      path: `${folder}/${fill(file.replaceAll("\\", "/").replace(/\.txt$/, ""))}`,
      content: fill(readFileSync(join(template, file), "utf8")),
    }));
  files.push({
    path: `.changeset/add-${name}.md`,
    content: fill(
      '---\n"@formulas/{{name}}": minor\n---\n\nAdd `{{function}}()`, which starts {{Type}} in a container.\n',
    ),
  });

  // This fails if another run has made the folder since the check, so what is removed below is always ours.
  mkdirSync(join(root, folder));
  try {
    for (const { path, content } of files) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content, { flag: "wx" });
    }
  } catch (error) {
    rmSync(join(root, folder), { recursive: true, force: true });
    throw error;
  }
  format(root, folder);
  return files.map(({ path }) => path);
}

/**
 * @param {import("./request.js").Request} request
 * @returns {(text: string) => string}
 */
function filler({ name, image, port }) {
  const camel = name.replace(/-(.)/g, (_match, letter) => letter.toUpperCase());
  /** @type {Record<string, string>} */
  const values = {
    name,
    function: camel,
    Type: camel.replace(/^./, (letter) => letter.toUpperCase()),
    VARIABLE: name.replaceAll("-", "_").toUpperCase(),
    image: image ?? "",
    port: port ?? "0",
  };
  return (text) => text.replace(/\{\{(\w+)\}\}/g, (whole, key) => values[key] ?? whole);
}

/**
 * The order of imports and the breaks of lines depend on the name.
 * @param {string} root
 * @param {string} folder
 */
function format(root, folder) {
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  if (existsSync(biome)) spawnSync(process.execPath, [biome, "check", "--write", folder], { cwd: root });
}
