import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of one of this package's built files. */
export function besideUs(file: "index.cjs" | "thread.mjs" | "keeper.mjs"): string {
  return join(dirname(fileURLToPath(import.meta.url)), file);
}
