import { buffer } from "node:stream/consumers";
import type { ScriptRunner } from "@formulas/core/init";
import { apiOf } from "./api.ts";
import type { AzuriteAddress } from "./connection.ts";

const IN_A_CONTAINER = /^(?![^/]*--)([a-z0-9][a-z0-9-]{1,61}[a-z0-9])\//;

/** Makes each subfolder a container, and the files in it blobs. */
export function openRunner(address: AzuriteAddress): ScriptRunner {
  const api = apiOf(address, "blob");
  const made = new Set<string>();
  return {
    async run({ file, chunks }) {
      const { key = "", mediaType = "" } = file ?? {};
      const container = IN_A_CONTAINER.exec(key)?.[1];
      if (!container) {
        const form = "3 to 63 lower-case letters, digits and single dashes";
        throw new Error(`a blob must be in a subfolder that is named after its container, with ${form}.`);
      }
      if (!made.has(container)) await api("PUT", { path: container, query: { restype: "container" }, allow: [409] });
      made.add(container);
      const headers = { "x-ms-blob-type": "BlockBlob", "x-ms-blob-content-type": mediaType };
      await api("PUT", { path: key, headers, body: await buffer(chunks()) });
    },
    close: async () => {},
  };
}
