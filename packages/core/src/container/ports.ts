import { type Rule, rule } from "../base/options/rules.ts";

/** A port inside a container: `6379`, or `"53/udp"`. */
export type Port = number | `${number}/tcp` | `${number}/udp`;

/** A port to publish on a random host port, or on a fixed one. */
export type PortOption = Port | { readonly container: Port; readonly host?: number };

/** The ports that `port()` accepts, given the `ports` option. */
export type PortsOf<Ports extends readonly PortOption[]> = Ports extends readonly [] ? NoPorts : PortOf<Ports[number]>;

/** Takes the place of `never`, so that the compiler's error points at a missing `ports` option. */
type NoPorts = number & { readonly "list it in the `ports` option": never };

type PortOf<Option> = Option extends { readonly container: infer Inner }
  ? PortOf<Inner>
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

const portNumber = rule.integer(1, 65_535);

function portRuleSaying(expected: string): Rule {
  const isPort = (text: string): boolean => /^[1-9]\d*\/(tcp|udp)$/.test(text) && Number.parseInt(text, 10) <= 65_535;
  return { ...rule.either(portNumber, rule.text(expected, isPort)), expected };
}

export const portRule = portRuleSaying('a number like 80, or text like "53/udp"');

export const portsRule = rule.refine(
  rule.list(
    rule.either(
      portRuleSaying('like 80, "53/udp" or { container: 80, host: 8080 }'),
      rule.object({ container: portRule, host: portNumber }, ["container"]),
    ),
    'an array like [6379, "53/udp", { container: 80, host: 8080 }]',
  ),
  (ports: readonly PortOption[]) => {
    const twice = ports.map(portKey).find((key, index, keys) => keys.indexOf(key) !== index);
    return twice && `lists ${twice} twice.`;
  },
);
