import { library } from "../../tsdown.base.js";

export default {
  ...library({
    index: "src/index.ts",
    // A file that the environment has Jest load. It is not exported.
    "setup-file": "src/setup-file.ts",
  }),
  // Jest takes the environment from `exports.default`, beside the named exports.
  checks: { pluginTimings: false, mixedExports: false },
};
