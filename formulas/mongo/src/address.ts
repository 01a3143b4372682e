import { formatUrl } from "@formulas/core/service";
import type { MongoClientOptions } from "mongodb";
import type { MongoAddress } from "./connection.ts";

/** Whether clients stay with the given host. They would otherwise dial the name that a replica set has for itself. */
export function isDirect({ search = "" }: MongoAddress): boolean {
  return /[?&]directConnection=true/i.test(search) || !/[?&](directConnection|replicaSet|loadBalanced)=/i.test(search);
}

/** The URL of an address. */
export function urlOf(address: MongoAddress): string {
  const query = {
    authSource: address.username ? address.authDatabase : undefined,
    directConnection: isDirect(address) ? "true" : undefined,
  };
  return formatUrl("mongodb", { ...address, path: address.database, query });
}

/** The driver's options for an address. It takes the host and the database from a URL only. */
export function configOf(address: MongoAddress): MongoClientOptions {
  const { username, password, authDatabase } = address;
  return {
    ...(username && { auth: { username, password }, authSource: authDatabase }),
    ...(isDirect(address) && { directConnection: true }),
  };
}
