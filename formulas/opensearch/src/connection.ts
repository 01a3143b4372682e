import type { Connection, Restorable } from "@formulas/core";
import type { Address } from "@formulas/core/service";
import type { Client } from "@opensearch-project/opensearch";

/** An OpenSearch node that is ready. `config` is for its `Client`, and `connect()` gives one. */
export interface OpensearchConnection extends Connection<{ readonly node: string }, Client>, Restorable {}

export type OpensearchAddress = Address<OpensearchConnection>;
