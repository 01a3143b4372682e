export { type BuiltImage, dockerfile } from "./dockerfile.ts";
export type { DockerfileOptions } from "./options.ts";
