export { compose } from "./compose.ts";
export { type ComposeService, readServices } from "./file/services.ts";
export type { ComposeOptions } from "./options.ts";
export { listServices } from "./plan.ts";
export type { ComposeProject, ServiceContainer } from "./project/types.ts";
