import { defineDriver, loadClient } from "@formulas/core/service";
import { call, urlOf } from "./api.ts";
import type { OpensearchAddress, OpensearchConnection } from "./connection.ts";
import { port } from "./image.ts";
import { resets } from "./resets.ts";
import { openRunner } from "./seeds.ts";

const CLIENT = "@opensearch-project/opensearch";

async function probe(address: OpensearchAddress): Promise<void> {
  const path = "/_cluster/health?wait_for_status=yellow&timeout=1s";
  const { status } = await call<{ status?: string }>(address, "GET", path);
  if (!status) throw new Error("it does not answer as OpenSearch does.");
}

/** How to talk to OpenSearch, wherever it runs. */
export const driver = defineDriver<OpensearchConnection>({
  name: "opensearch",
  schemes: ["http", "https"],
  port,
  schemePorts: { http: 80, https: 443 },
  load: async () => {},
  url: urlOf,
  parse: () => ({}),
  config: (address) => ({ node: urlOf(address) }),
  env: (_address, url) => ({ OPENSEARCH_URL: url, OPENSEARCH_NODE: url }),
  misleadingEnv: [/^OPENSEARCH_(HOSTS?|NODES|PORT|ENDPOINT|URI|USER(NAME)?|PASS(WORD)?)=/],
  probe,
  async connect(address) {
    const { Client } = await loadClient(CLIENT, () => import("@opensearch-project/opensearch"));
    await probe(address);
    return new Client({ node: urlOf(address) });
  },
  close: (client) => client.close(),
  isRefusal: (error) => (error as { status?: number }).status === 401,
  scripts: { extensions: [".json", ".jsonl", ".ndjson"], open: async ({ address }) => openRunner(address) },
  resets,
});
