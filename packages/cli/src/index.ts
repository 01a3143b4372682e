export { type Reach, type ResetServicesOptions, resetServices } from "@formulas/runner";
