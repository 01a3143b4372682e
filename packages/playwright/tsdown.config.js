import { library } from "../../tsdown.base.js";

export default library({
  index: "src/index.ts",
  // A program that the import runs. It is not exported.
  reserve: "src/services/reserve.ts",
});
