import type { Connection, Restorable } from "@formulas/core";
import type { Address } from "@formulas/core/service";
import type { VaultClient } from "./client.ts";

/** Where a Vault is, and a token for it. `node-vault` takes these options. */
export interface VaultConfig {
  readonly endpoint: string;
  readonly token: string;
}

/** A Vault that is unsealed and ready. `connect()` gives a small client. */
export interface VaultConnection extends Connection<VaultConfig, VaultClient>, Restorable {
  /** The token, which `config.token` has too. On a server that we started, it is the root token. */
  readonly password: string;
}

export type VaultAddress = Address<VaultConnection>;
