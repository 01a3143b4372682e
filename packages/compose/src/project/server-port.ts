// Which port the server in a container listens on.
import { readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { invalidOption } from "@formulas/core/service";
import type { ServiceFacts } from "@formulas/core/toolkit";
import { isFile } from "../file/locate.ts";
import { bindsOf, type Labels, type ServiceModel } from "../file/model.ts";

/** What a container is started with, as the engine spells it. */
export interface Startup {
  readonly Entrypoint?: readonly string[] | string | null;
  readonly Cmd?: readonly string[] | null;
  readonly Env?: readonly string[] | null;
  readonly Labels?: Labels | null;
}

/** Where a server takes its port from. A flag wins over a configuration file, and that over a variable. */
interface Sources {
  readonly flag: RegExp;
  readonly setting?: RegExp;
  /** Only those that the server or its image reads. `REDIS_PORT` and the like are for clients. */
  readonly variables?: readonly string[];
}

const LONG_FLAG = / --port[= ]+["']?(\d+)/g;
const EITHER_FLAG = / (?:--?port[= ]+|-p ?)["']?(\d+)/g;
const PORT_LINE = /^[ \t]*port[ \t]*[=: ][ \t]*["']?(\d+)/gm;
const mysql = {
  flag: / (?:--port[= ]+|-P ?)["']?(\d+)/g,
  setting: PORT_LINE,
  variables: ["MYSQL_TCP_PORT", "MYSQL_PORT_NUMBER", "MARIADB_PORT_NUMBER"],
};
const redis = { flag: LONG_FLAG, setting: PORT_LINE, variables: ["REDIS_PORT_NUMBER", "VALKEY_PORT_NUMBER"] };
const SOURCES: Readonly<Record<string, Sources>> = {
  postgres: { flag: / (?:(?:--|-c ?["']?)port=|-p ?)["']?(\d+)/g, setting: PORT_LINE, variables: ["PGPORT"] },
  mysql,
  mariadb: mysql,
  redis,
  valkey: redis,
  mongo: { flag: LONG_FLAG, setting: PORT_LINE, variables: ["MONGODB_PORT_NUMBER"] },
  rabbitmq: {
    flag: LONG_FLAG,
    setting: /^listeners\.tcp\.\w+[ \t]*=[ \t]*(?:\S*:)?(\d+)/gm,
    variables: ["RABBITMQ_NODE_PORT"],
  },
  nats: { flag: EITHER_FLAG, setting: /^(?:port|listen)[ \t]*[=: ][ \t]*"?(?:\S*:)?(\d+)/gm },
  mosquitto: { flag: EITHER_FLAG, setting: /^(?:listener|port)[ \t]+(\d+)/gm },
  memcached: { flag: EITHER_FLAG },
  aws: { flag: EITHER_FLAG, variables: ["MOTO_PORT"] },
  s3: { flag: / (?:--?s3\.|s3 (?:\S+ )*--?)port[= ](\d+)/g },
};

/** The port that the label `formulas.port` gives, or else the one that the server is told to use, or its usual one. */
export function serverPort({ name, driver }: ServiceFacts, service: ServiceModel, startup: Startup): number {
  const label = startup.Labels?.["formulas.port"];
  if (label !== undefined) {
    if (isPort(Number(label))) return Number(label);
    throw invalidOption("The label formulas.port", `must be a port from 1 to 65535, but is "${label}".`);
  }
  const { flag = LONG_FLAG, setting, variables = [] } = SOURCES[name] ?? {};
  const env = Object.fromEntries((startup.Env ?? []).map((pair) => pair.split(/=(.*)/s, 2)));
  // A shell in the command fills in its variables.
  const line = ["", startup.Entrypoint, startup.Cmd, env.REDIS_ARGS, env.VALKEY_EXTRA_FLAGS]
    .flat()
    .join(" ")
    .replace(
      /\$(?:(\w+)|\{(\w+)(?::?-([^}]*))?\})/g,
      (_, plain, braced, fallback = "") => env[plain ?? braced] || fallback,
    )
    .replace(/\s/g, " ");
  const portsIn = (text: string, pattern?: RegExp): number[] =>
    (pattern ? [...text.matchAll(pattern)] : []).map(([, port]) => Number(port)).filter(isPort);
  const configured = portsIn(configurationOf(service, line), setting);
  return (
    portsIn(line, flag).at(-1) ??
    (configured.includes(driver.port) ? driver.port : configured[0]) ??
    variables.map((variable) => Number(env[variable])).find(isPort) ??
    driver.port
  );
}

/** What a service will be started with, given its image's own settings. */
export function startupOf({ entrypoint, command, environment = {}, labels }: ServiceModel, image: Startup): Startup {
  const variables = Object.entries(environment).map(([name, value]) => `${name}=${value ?? ""}`);
  return {
    Entrypoint: entrypoint ?? image.Entrypoint,
    Cmd: command ?? (entrypoint ? [] : image.Cmd),
    Env: [...(image.Env ?? []), ...variables],
    Labels: { ...image.Labels, ...labels },
  };
}

/** The bound files that the command names, or that lie where the server looks by itself, without clients' sections. */
function configurationOf(service: ServiceModel, line: string): string {
  const named = line.match(/[^\s="']+\.(conf|cnf|ya?ml)\b/g) ?? [];
  const files = bindsOf(service).flatMap(({ source, target }) => {
    if (/^\/etc\/(my\.cnf|(mysql|rabbitmq)\/.*\.(cnf|conf))$|\/mosquitto\.conf$/.test(target)) return [source];
    return named.flatMap((path) => {
      if (path === target || path === basename(target)) return [source];
      return path.startsWith(`${target}/`) ? [join(source, path.slice(target.length))] : [];
    });
  });
  return files
    .filter((file) => isFile(file) && statSync(file).size < 1024 * 1024)
    .map((file) => readFileSync(file, "utf8").replace(/^\[(client|mysql)(-\w+)?\][^[]*/gm, ""))
    .join("\n");
}

function isPort(port: number): boolean {
  return Number.isInteger(port) && port > 0 && port < 65_536;
}
