// The address of the developer's own database can come into a service from their shell, as in
// `DATABASE_URL: ${DATABASE_URL:-postgres://db/app}`, or from an env file.
import { type Model, type ServiceModel, textsOf } from "../file/model.ts";
import type { Settings } from "../options.ts";
import { warn } from "../warn.ts";
import { namesOf } from "./external-networks.ts";

const SERVER_URL =
  /\b(?:postgres(?:ql)?|mysql2?|mariadb|mongodb|sqlserver|mssql|rediss?|valkeys?|amqps?|nats|mqtts?)(?:\+\w+)?:\/\/(?:[^\s/]*@)?(\[[^\]]+\]|[\w.-]+)/i;
const HOST_VARIABLE =
  /^(PG|(POSTGRES(QL)?|MYSQL|MARIADB|MONGO(DB)?|REDIS|VALKEY|RABBITMQ|DB|DATABASE)_)HOST(ADDR|NAME)?$/;

/** The variables of this process that give a service the address of a server outside the run. Each is reported. */
export function inheritedAddresses(model: Model, { env = {} }: Settings): string[] {
  return Object.entries(process.env).flatMap(([variable, value]) => {
    if (!value || variable in env) return [];
    const host = hostIn(variable, value);
    const [name] =
      Object.entries(model.services).find(
        ([, service]) => isOutside(model, service, host) && textsOf(service).some((text) => text.includes(value)),
      ) ?? [];
    if (!name) return [];
    const remedy = "To pass it on, give it in `env`.";
    warn(`${variable} is kept from the compose files, as it would lead the service "${name}" to ${host}. ${remedy}`);
    return [variable];
  });
}

/** Reports the addresses of outside servers that the files themselves hold. */
export function reportAddresses(model: Model, { env = {} }: Settings): void {
  for (const [name, service] of Object.entries(model.services)) {
    for (const [variable, value] of Object.entries(service.environment ?? {})) {
      const host = hostIn(variable, value ?? "");
      if (variable in env || isLoopback(host) || !isOutside(model, service, host)) continue;
      warn(`${variable} leads the service "${name}" to ${host}, which is not part of this run`);
    }
  }
}

function hostIn(variable: string, value: string): string {
  return SERVER_URL.exec(value)?.[1] ?? (HOST_VARIABLE.test(variable) && /^[\w.-]+$/.test(value) ? value : "");
}

function isLoopback(host: string): boolean {
  return /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/.test(host);
}

// A name without a dot is a container's, and the networks decide what that leads to.
function isOutside({ services }: Model, service: ServiceModel, host: string): boolean {
  if (isLoopback(host)) return service.network_mode === "host";
  const own = Object.entries(services).flatMap(([name, other]) => [
    ...namesOf(name, other),
    ...Object.values(other.networks ?? {}).map((place) => place?.ipv4_address),
  ]);
  return /[.:]/.test(host) && !own.includes(host);
}
