import type { BlobServiceClient } from "@azure/storage-blob";
import type { Connection, Restorable } from "@formulas/core";
import type { Address } from "@formulas/core/service";

/** What Azure's clients for blobs, queues and tables are made from. */
export interface AzuriteConfig {
  /** For the `fromConnectionString` of any of them. */
  readonly connectionString: string;
}

/** An emulated storage account that is ready. `port` is the blob service's, and `connect()` gives its client. */
export interface AzuriteConnection extends Connection<AzuriteConfig, BlobServiceClient>, Restorable {
  /** The name of the storage account. */
  readonly account: string;
  /** Its key, in base64. */
  readonly accountKey: string;
  /** The port of the queue service. */
  readonly queuePort: number;
  /** The port of the table service. */
  readonly tablePort: number;
}

export type AzuriteAddress = Address<AzuriteConnection>;

/** The account that every Azurite has by default. Microsoft publishes its key. */
export const developmentAccount = {
  account: "devstoreaccount1",
  accountKey: "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==",
};
