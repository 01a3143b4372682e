import { library } from "../../tsdown.base.js";

export default library({ index: "src/index.ts", sdk: "src/sdk.ts" });
