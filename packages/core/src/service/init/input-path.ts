import { type Dirent, existsSync, readdirSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { unreadable } from "./failure.ts";
import { warn } from "./warn.ts";

const FOLDERS_SEARCHED = 300;
const version = /^v?\d[\w.+-]*$/i;
const pathLike =
  /^(?!\w+:\/\/)[^\s@]*[\\/][^@]*$|\.(sql|csv|prisma|[cm]?[jt]s|json|ya?ml|toml|xml)$|^(migrations?|seed(s|ers)?|fixtures|schemas?|drizzle|prisma|db|database|sql)$/i;

/** The file or folder that an input of a `run` step names, if it names one. */
export function inputPath(input: string, directory: string): string | undefined {
  const path = resolve(directory, input);
  if (existsSync(path)) return path;
  // Taken as a string, a mistyped path would keep stale data for good.
  const meantAsPath = /^\.\.?[\\/]/.test(input) || (/^\S*[\\/]\S+$/.test(input) && existsSync(dirname(path)));
  if (meantAsPath) throw unreadable(path, Object.assign(new Error(`No such input: ${input}`), { code: "ENOENT" }));
  // A value such as JSON or `zone=Europe/Paris` is no path, and may not be fit to print.
  if (/[\n"=]/.test(input)) return undefined;
  const found = version.test(input) ? undefined : findBelow(directory, input);
  if (found || pathLike.test(input)) {
    const remedy = found ? `Did you mean "./${found}"?` : 'Begin a path with "./", and use no patterns.';
    warn(
      `the input "${input}" of init is no file or folder in ${directory}, so it counts as a string, and edits are never seen. ${remedy}`,
    );
  }
  return undefined;
}

/** The nearest path below `root` that ends in `ending`. */
function findBelow(root: string, ending: string): string | undefined {
  const wanted = `/${ending.replaceAll("\\", "/").replace(/\/$/, "").toLowerCase()}`;
  const queue = [""];
  for (const [index, folder] of queue.entries()) {
    if (index === FOLDERS_SEARCHED) break;
    for (const entry of entriesOf(join(root, folder))) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = posix.join(folder, entry.name);
      if (`/${path.toLowerCase()}`.endsWith(wanted)) return path;
      if (entry.isDirectory()) queue.push(path);
    }
  }
  return undefined;
}

// The search only serves a warning, so a folder that cannot be read is passed over.
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
