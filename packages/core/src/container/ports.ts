import { type Rule, rule } from "../base/options/rules.ts";

/** A port inside a container: `6379`, or `"53/udp"`. */
export type Port = number | `${number}/tcp` | `${number}/udp`;

/** Ports from the first to the last: `"7000-7005"`. */
type Range = `${number}-${number}`;
type Ranges = Range | `${Range}/tcp` | `${Range}/udp`;

/** A port or a range of them, to publish on random host ports or on fixed ones. One port takes any free one of a range. */
export type PortOption = Port | Ranges | { readonly container: Port | Ranges; readonly host?: number | Range };

/** The ports that `port()` accepts, given the `ports` option. */
export type PortsOf<Ports extends readonly PortOption[]> = Ports extends readonly [] ? NoPorts : PortOf<Ports[number]>;

/** Takes the place of `never`, so that the compiler's error points at a missing `ports` option. */
type NoPorts = number & { readonly "list it in the `ports` option": never };

type PortOf<Option> = Option extends { readonly container: infer Inner }
  ? PortOf<Inner>
  : Option extends `${Range}/udp`
    ? `${number}/udp`
    : Option extends Ranges
      ? number | `${number}/tcp`
      : Option extends `${infer Tcp extends number}/tcp`
        ? Tcp | Option
        : Option extends Port
          ? Option
          : never;

/** A port as the engine spells it: `6379/tcp`. */
export function portKey(option: PortOption): string {
  const port = typeof option === "object" ? option.container : option;
  return String(port).includes("/") ? String(port) : `${port}/tcp`;
}

/** The first and last number in a port or range. */
export function boundsOf(ports: number | string): [first: number, last: number] {
  const [first = 0, last = first] = String(ports)
    .split("-")
    .map((part) => Number.parseInt(part, 10));
  return [first, last];
}

function countOf(ports: number | string): number {
  const [first, last] = boundsOf(ports);
  return last - first + 1;
}

/** The same options, with one for each port in a range of the container's. */
export function withoutRanges(options: readonly PortOption[]): PortOption[] {
  return options.flatMap((option): PortOption[] => {
    const { container, host } = typeof option === "object" ? option : { container: option, host: undefined };
    if (!String(container).includes("-")) return [option];
    const protocol = String(container).endsWith("/udp") ? "udp" : "tcp";
    return Array.from({ length: countOf(container) }, (_, offset) => {
      const port: Port = `${boundsOf(container)[0] + offset}/${protocol}`;
      return host ? { container: port, host: boundsOf(host)[0] + offset } : port;
    });
  });
}

/** Docker runs a process for each published port. */
const MOST_IN_A_RANGE = 1000;

const portNumber = rule.integer(1, 65_535);

function portsIn(form: RegExp, expected: string): Rule {
  const isValid = (text: string): boolean => form.test(text) && countOf(text) > 0 && boundsOf(text)[1] <= 65_535;
  return { ...rule.either(portNumber, rule.text(expected, isValid)), expected };
}

export const portRule = portsIn(/^[1-9]\d*\/(tcp|udp)$/, 'a number like 80, or text like "53/udp"');

const portOrRange = /^[1-9]\d*(\/(tcp|udp)|-[1-9]\d*(\/(tcp|udp))?)$/;

const portOptionRule = rule.refine(
  rule.either(
    portsIn(portOrRange, 'like 80, "53/udp", "7000-7005" or { container: 80, host: 8080 }'),
    rule.object(
      {
        container: portsIn(portOrRange, 'a number like 80, or text like "53/udp" or "7000-7005"'),
        host: portsIn(/^[1-9]\d*-[1-9]\d*$/, 'a number like 8080, or a range like "8080-8090"'),
      },
      ["container"],
    ),
  ),
  (option: PortOption) => {
    const count = countOf(portKey(option));
    if (count > MOST_IN_A_RANGE) return `has over ${MOST_IN_A_RANGE} ports. Use \`network: "host"\` for so many.`;
    const host = typeof option === "object" && option.host;
    return (
      count > 1 && !!host && countOf(host) !== count && `has ${count} ports, so \`host\` must be a range of as many.`
    );
  },
);

const listRule = rule.list(portOptionRule, 'an array like [6379, "53/udp", { container: 80, host: 8080 }]');

export const portsRule = rule.refine(
  { ...listRule, read: (value, path) => Object.freeze(withoutRanges(listRule.read(value, path) as PortOption[])) },
  (ports: readonly PortOption[]) => {
    const twice = ports.map(portKey).find((key, index, keys) => keys.indexOf(key) !== index);
    return twice && `lists ${twice} twice.`;
  },
);
