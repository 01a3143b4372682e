import { library } from "../../tsdown.base.js";

export default library({
  index: "src/index.ts",
  service: "src/service/index.ts",
  init: "src/service/init/index.ts",
  toolkit: "src/toolkit/index.ts",
  conformance: "src/service/conformance/index.ts",
  // Programs that core starts. They are not exported.
  "engine-thread": "src/engine/docker/thread/main.ts",
  guard: "src/guard/main.ts",
});
