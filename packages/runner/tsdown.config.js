import { library } from "../../tsdown.base.js";

export default library({
  index: "src/index.ts",
  worker: "src/worker/index.ts",
  host: "src/host/index.ts",
  // Programs that a worker starts. They are not exported.
  "host-process": "src/host/main.ts",
  detach: "src/host/detach.ts",
  "blocking-thread": "src/channel/blocking-thread.ts",
});
