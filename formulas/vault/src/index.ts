export type { VaultClient } from "./client.ts";
export type { VaultConfig, VaultConnection } from "./connection.ts";
export { type VaultOptions, vault } from "./vault.ts";
