import type { Service, ServiceOptions } from "@formulas/core";
import { defineService, rule } from "@formulas/core/service";
import { version } from "../package.json";
import { read } from "./api.ts";
import type { VaultConnection } from "./connection.ts";
import { driver } from "./driver.ts";
import { image } from "./image.ts";

/** Options of `vault()`. `password` is the root token. */
export interface VaultOptions extends ServiceOptions<VaultConnection> {}

const TOKEN_FLAG = /^--?dev-root-token-id(?:=(.*))?$/s;

function tokenIn(command: readonly string[]): string | undefined {
  const at = command.findLastIndex((arg) => TOKEN_FLAG.test(arg));
  return at < 0 ? undefined : (TOKEN_FLAG.exec(command[at] ?? "")?.[1] ?? command[at + 1]);
}

/** A Vault in development mode, in a container. `vault.attach()` is for one that already runs. */
export const vault: Service<VaultConnection, VaultOptions> = defineService({
  name: "vault",
  packageVersion: version,
  driver,
  image,
  options: {
    // Vault keeps dots for tokens of its own making, and a header loses the spaces at its ends.
    password: rule.password("one line of text without a dot, and with no space at its ends", (text) =>
      /^(?!\s)[^.\p{Cc}]+(?<!\s)$/u.test(text),
    ),
  },
  login: ({ password }) => ({ password }),
  // The image's volumes. Development mode keeps nothing there, but an audit device may write its log.
  data: { path: "/vault/file", unused: ["/vault/logs"] },
  container: ({ password, args = [] }) => ({
    command: ["server", "-dev", "-dev-no-store-token", ...args],
    // Development mode locks no memory, so it needs no capability.
    env: { VAULT_DEV_ROOT_TOKEN_ID: password, SKIP_SETCAP: "true" },
  }),
  // It listens before it has made its token and mounted `secret/`.
  async prepare({ address }) {
    const mounts = await read(address, "sys/mounts").catch(() => undefined);
    if (!mounts?.["secret/"]) throw new Error("secret/ is not mounted yet.");
  },
  fromContainer: ({ env, command }) => ({ password: tokenIn(command) ?? env.VAULT_DEV_ROOT_TOKEN_ID ?? "" }),
});
