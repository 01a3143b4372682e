import { controlOf } from "../container/control.ts";
import { joinEnvs } from "./conventional.ts";

type Variables = Record<string, string>;

/** A name as part of a variable's: `orderDb` and `order-db` give `ORDER_DB`. */
export function variableName(key: string): string {
  return key
    .replace(/([a-z0-9])([A-Z])/g, "$1_$2")
    .replace(/\W/g, "_")
    .toUpperCase();
}

/** Each member's address under its key, and the conventional variables that only one member gives. */
export function stackEnv(members: ReadonlyMap<string, object>): Variables {
  const keyed = [...members].flatMap(([key, output]) =>
    Object.entries(addressOf(output)).map(([name, value]) => [`${variableName(key)}_${name}`, value]),
  );
  return joinEnvs([...members.values()].map(envOf), Object.fromEntries(keyed));
}

function envOf(output: { env?: unknown }): Variables {
  return typeof output.env === "object" && output.env !== null ? (output.env as Variables) : {};
}

function addressOf(output: { url?: unknown; host?: unknown; port?: unknown }): Variables {
  const published = Object.entries(controlOf(output)?.ports() ?? {});
  const fields: [string, unknown][] = [
    ["URL", output.url],
    ["HOST", output.host],
    ["PORT", published[0]?.[1] ?? output.port],
    ...published.map(([key, port]): [string, unknown] => [key.split("/").reverse().join("_").toUpperCase(), port]),
  ];
  const present = fields.filter(([, value]) => typeof value === "string" || typeof value === "number");
  return Object.fromEntries(present.map(([name, value]) => [name, String(value)]));
}
