import type { Service, ServiceOptions } from "@formulas/core";
import { defineService } from "@formulas/core/service";
import { version } from "../package.json";
import { apiOf, listAll } from "./api.ts";
import { type AzuriteConnection, developmentAccount } from "./connection.ts";
import { driver } from "./driver.ts";
import { image, otherPorts } from "./image.ts";
import { saveTables } from "./resets/tables.ts";

/** Options of `azurite()`. */
export interface AzuriteOptions extends ServiceOptions<AzuriteConnection> {}

const dataPath = "/data";

const flags = [
  ...["blob", "queue", "table"].flatMap((service) => [`--${service}Host`, "0.0.0.0"]),
  "--disableTelemetry",
  // Otherwise it refuses any SDK that is newer than itself.
  "--skipApiVersionCheck",
  // Otherwise it takes the start of a host name with dots for the account.
  "--disableProductStyleUrl",
];

/** The first account of `AZURITE_ACCOUNTS`, which is like `name:key1:key2;name:key`. */
function loginOf(accounts: string | undefined) {
  const [account, accountKey] = accounts?.split(/[:;]/) ?? [];
  return { ...(account && accountKey ? { account, accountKey } : developmentAccount), ...otherPorts };
}

/** An emulator of Azure Storage, Azurite, in a container. `azurite.attach()` is for one that already runs. */
export const azurite: Service<AzuriteConnection, AzuriteOptions> = defineService({
  name: "azurite",
  packageVersion: version,
  driver,
  image,
  login({ container }) {
    const accounts = container?.env?.AZURITE_ACCOUNTS;
    return loginOf(typeof accounts === "string" ? accounts : undefined);
  },
  data: { path: dataPath },
  container({ args = [] }) {
    // It reads a flag that is given twice as a list, which it cannot use.
    const isGiven = (flag: string | undefined): boolean => args.some((arg) => arg.split("=")[0] === flag);
    const hasPlace = ["-l", "--location", "--inMemoryPersistence"].some(isGiven);
    const ours = flags.filter((flag, at) => !isGiven(flag.startsWith("--") ? flag : flags[at - 1]));
    return { command: ["azurite", ...(hasPlace ? [] : ["-l", dataPath]), ...ours, ...args] };
  },
  // Its three services start one after the other.
  prepare: ({ address }) =>
    Promise.all([listAll(apiOf(address, "queue"), "Queue"), saveTables(apiOf(address, "table"))]),
  fromContainer: ({ env }) => loginOf(env.AZURITE_ACCOUNTS),
});
