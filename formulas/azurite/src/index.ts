export { type AzuriteOptions, azurite } from "./azurite.ts";
export type { AzuriteConfig, AzuriteConnection } from "./connection.ts";
