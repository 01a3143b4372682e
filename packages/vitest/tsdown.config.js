import { library } from "../../tsdown.base.js";

// Vitest cannot be loaded with require().
export default {
  ...library({
    index: "src/index.ts",
    plugin: "src/plugin/index.ts",
    // Files that the plug-in has Vitest load. They are not exported.
    "setup-file": "src/plugin/setup-file.ts",
    "root-setup": "src/plugin/root-setup.ts",
  }),
  format: "esm",
};
