import { library } from "../../tsdown.base.js";

export default library({
  index: "src/index.ts",
  // Programs that the engine starts. They are not exported.
  thread: "src/thread/main.ts",
  keeper: "src/ports/keeper.ts",
});
