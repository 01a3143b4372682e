import { library } from "../../tsdown.base.js";

export default library({
  index: "src/index.ts",
  service: "src/service/index.ts",
  init: "src/init/index.ts",
  toolkit: "src/toolkit.ts",
  conformance: "src/conformance/index.ts",
  // Programs that core starts. They are not exported.
  "engine-thread": "src/engine/thread/main.ts",
  guard: "src/cleanup/guard/main.ts",
});
