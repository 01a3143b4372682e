export { type Connections, connections } from "./connections.ts";
export { type ResetServicesOptions, resetServices } from "./running/reset.ts";
export type { Reach } from "./worker/services.ts";
