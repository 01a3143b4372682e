import { type Block, rowsOf } from "./project.ts";

/** A port to publish. */
export interface Port {
  readonly number: number;
  readonly protocol: "tcp" | "udp";
  readonly host?: number;
}

/** The number in a text, if it is a port's. */
export function portNumber(text: string): number | undefined {
  return /^\s*[1-9]\d*\s*$/.test(text) && Number(text) <= 65_535 ? Number(text) : undefined;
}

/** Reads `80` or `53/udp`. */
export function parsePort(text: string): Port | undefined {
  const [, digits = "", protocol] = /^(\d+)(?:\/(tcp|udp))?$/.exec(text.trim().toLowerCase()) ?? [];
  const number = portNumber(digits);
  return number ? { number, protocol: protocol === "udp" ? "udp" : "tcp" } : undefined;
}

/** The valid ports of a block. */
export function portsOf(block: Block): Port[] {
  return rowsOf(block, "container.ports").flatMap(({ value, name = "" }) => {
    const port = parsePort(value);
    return port ? [{ ...port, host: portNumber(name) }] : [];
  });
}

/** The port that a block's URL and HTTP wait use. */
export function mainPort(block: Block): number | undefined {
  return portsOf(block).find(({ protocol }) => protocol === "tcp")?.number;
}
