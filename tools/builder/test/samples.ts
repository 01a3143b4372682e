import { readFileSync } from "node:fs";

/** The text of a file in `fixtures/`. */
export function fixture(name) {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
}
