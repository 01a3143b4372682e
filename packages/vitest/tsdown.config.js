import { library } from "../../tsdown.base.js";

// Vitest cannot be loaded with require().
export default { ...library(), format: "esm" };
