export type { MosquittoConnection } from "./driver.ts";
export { type MosquittoOptions, mosquitto } from "./mosquitto.ts";
