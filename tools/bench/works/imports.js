// What the import of a formula is made of. The lines go to the profile.
import { execFileSync } from "node:child_process";
import { builtinModules } from "node:module";

const FORMULA = "@formulas/postgres";

/** Imports each of Node's modules that the formula loads, and then the formula itself. */
export async function parts() {
  const listing = `await import("${FORMULA}"); console.log(JSON.stringify(process.moduleLoadList))`;
  const options = { cwd: import.meta.dirname, encoding: /** @type {const} */ ("utf8") };
  const loaded = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", listing], options));
  // This process has loaded child_process for the listing, so a new one does the imports.
  const names = builtinModules.filter((name) => loaded.includes(`NativeModule ${name}`));
  const steps = `const { mark } = await import("../measure.js"); mark("begins");
    for (const name of ${JSON.stringify([...names.map((name) => `node:${name}`), FORMULA])})
      if (!process.moduleLoadList.includes("NativeModule " + name.slice(5))) await import(name).then(() => mark("has imported " + name));`;
  execFileSync(process.execPath, ["--input-type=module", "--eval", steps], options);
  return {};
}
