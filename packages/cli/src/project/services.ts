import type { Connection, Formula, Service } from "@formulas/core";
import { serviceFacts } from "@formulas/core/toolkit";
import { Failure, USAGE } from "../failure.ts";
import { findPackage, packageMissing } from "./packages.ts";

/** A service function, such as `postgres`. */
export type AnyService = Service<Connection, { readonly version?: string }>;

/** For each service of ours: its package, and the images for which to suggest that package. */
export const catalogue: Readonly<Record<string, { readonly home: string; readonly images: readonly string[] }>> = {
  postgres: { home: "postgres", images: ["postgres", "postgis/postgis", "pgvector/pgvector"] },
  "postgres-embedded": { home: "postgres-embedded", images: [] },
  mysql: { home: "mysql", images: ["mysql"] },
  mariadb: { home: "mysql", images: ["mariadb"] },
  redis: { home: "redis", images: ["redis"] },
  valkey: { home: "redis", images: ["valkey/valkey"] },
  rabbitmq: { home: "rabbitmq", images: ["rabbitmq"] },
  mongo: { home: "mongo", images: ["mongo"] },
  nats: { home: "nats", images: ["nats"] },
  mosquitto: { home: "mosquitto", images: ["eclipse-mosquitto"] },
  memcached: { home: "memcached", images: ["memcached"] },
  aws: { home: "aws", images: ["motoserver/moto"] },
  s3: { home: "s3", images: ["chrislusf/seaweedfs"] },
  mailpit: { home: "mailpit", images: ["axllent/mailpit"] },
  azurite: { home: "azurite", images: ["mcr.microsoft.com/azure-storage/azurite"] },
  vault: { home: "vault", images: ["hashicorp/vault"] },
  opensearch: { home: "opensearch", images: ["opensearchproject/opensearch"] },
};

/** The package that holds a service. One that is not in the catalogue is taken to have its name. */
export function homeOf(name: string): string {
  return catalogue[name]?.home ?? name;
}

/** The service of this name, if the project has its package. */
export async function findService(name: string): Promise<AnyService | undefined> {
  if (!/^[a-z][a-z0-9-]*$/.test(name)) return undefined;
  const exports = (await findPackage(homeOf(name))) ?? {};
  const services = Object.values(exports).filter((value) => serviceFacts(value)) as AnyService[];
  return services.find((service) => service.name === name) ?? (services.length === 1 ? services[0] : undefined);
}

/** The formulas for words like `postgres` and `redis:8`, each under its name. */
export async function namedFormulas(words: readonly string[]): Promise<Record<string, Formula<object>>> {
  const formulas: Record<string, Formula<object>> = {};
  for (const word of words) {
    const [name = "", version] = word.split(/:(.*)/s);
    const service = await findService(name);
    if (!service && Object.hasOwn(catalogue, name)) throw packageMissing(homeOf(name), name);
    if (!service) {
      const known = Object.keys(catalogue).join(", ");
      throw new Failure(`There is no formula "${name}" in this project. Ours are ${known}.`, USAGE);
    }
    if (Object.hasOwn(formulas, name)) {
      throw new Failure(`${name} is named twice. For two of a kind, give each a key in formulas.config.ts.`, USAGE);
    }
    formulas[name] = service(version === undefined ? {} : { version });
  }
  return formulas;
}
