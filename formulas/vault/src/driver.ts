import { defineDriver, formatUrl } from "@formulas/core/service";
import { call, endpointOf } from "./api.ts";
import { clientFor } from "./client.ts";
import type { VaultConnection } from "./connection.ts";
import { port } from "./image.ts";
import { resets } from "./resets.ts";
import { seed } from "./seeds.ts";

/** How to talk to Vault, wherever it runs. */
export const driver = defineDriver<VaultConnection>({
  name: "vault",
  schemes: ["http", "https"],
  port,
  schemePorts: { http: 80, https: 443 },
  load: async () => {},
  url: (address) => formatUrl("http", address),
  parse: ({ username, password }) => ({ password: password || username }),
  config: (address) => ({ endpoint: endpointOf(address), token: address.password }),
  env: (address) => ({ VAULT_ADDR: endpointOf(address), VAULT_TOKEN: address.password }),
  misleadingEnv: [
    /^VAULT_(NAMESPACE|(AGENT|PROXY)_ADDR|HTTP_PROXY|SRV_LOOKUP|ROLE_ID|SECRET_ID|URL|ADDRESS|ENDPOINT)=/,
  ],
  async connect(address) {
    if (!(await call(address, "GET", "auth/token/lookup-self"))) throw new Error("it does not answer as Vault does.");
    return clientFor(address);
  },
  close: async () => {},
  isRefusal: (error) => (error as { status?: number }).status === 403,
  scripts: {
    extensions: [".json"],
    open: async ({ address }) => ({ run: (script) => seed(address, script), close: async () => {} }),
  },
  resets,
});
