import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of a program that is built beside this package's entry points. */
export function programPath(file: "host-process.mjs" | "detach.mjs" | "blocking-thread.cjs"): string {
  return join(dirname(fileURLToPath(import.meta.url)), file);
}
