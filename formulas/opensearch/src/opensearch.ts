import type { Service, ServiceOptions } from "@formulas/core";
import { defineService, rule } from "@formulas/core/service";
import { version } from "../package.json";
import type { OpensearchConnection } from "./connection.ts";
import { driver } from "./driver.ts";
import { image } from "./image.ts";
import { SNAPSHOT_PATH } from "./resets.ts";

/** Options of `opensearch()`. */
export interface OpensearchOptions extends ServiceOptions<OpensearchConnection> {
  /** The size of Java's heap, in MB. Default: 512. */
  readonly heapMegabytes?: number;
}

/** An OpenSearch node without its security plug-in, in a container. `opensearch.attach()` is for one that already runs. */
export const opensearch: Service<OpensearchConnection, OpensearchOptions> = defineService({
  name: "opensearch",
  packageVersion: version,
  driver,
  image,
  majors: { from: 2 },
  defaults: { heapMegabytes: 512 },
  options: { heapMegabytes: rule.integer(256) },
  login: () => ({}),
  data: { path: "/usr/share/opensearch/data" },
  container: ({ heapMegabytes, args = [] }) => ({
    command: ["opensearch", ...args],
    env: {
      DISABLE_INSTALL_DEMO_CONFIG: "true",
      DISABLE_SECURITY_PLUGIN: "true",
      DISABLE_PERFORMANCE_ANALYZER_AGENT_CLI: "true",
      // Java's quick compiler alone starts the server sooner.
      OPENSEARCH_JAVA_OPTS: `-Xms${heapMegabytes}m -Xmx${heapMegabytes}m -XX:TieredStopAtLevel=1`,
      // A single node skips the checks of the machine's limits.
      "discovery.type": "single-node",
      // Otherwise a disk that is nearly full makes all indices read-only.
      "cluster.routing.allocation.disk.threshold_enabled": "false",
      "path.repo": SNAPSHOT_PATH,
    },
    timeout: 180_000,
  }),
});
