// A container's spec as plain data for the thread. What no pod can have is refused here, by the option's name.
import { type ContainerSpec, invalidOption, mask, reveal } from "@formulas/core/engine";
import { DNS_LABEL } from "./cluster/names.ts";
import type { Settings } from "./settings.ts";

/** A container to run as a pod. */
export interface Order extends Omit<ContainerSpec, "env" | "raw" | "wrapper"> {
  readonly env: Readonly<Record<string, string>>;
  /** The words of its entrypoint and command that hold a password. */
  readonly secretWords: readonly string[];
}

/** Core gives this beginning to each name that it makes up. */
export const OUR_NAMES = "formulas-";

const ONLY_LABELS = "where a host name has up to 63 letters, digits and dashes, and no dot or underscore.";

/** The error for something that a cluster cannot do. Its `refusal` tells core that nothing was made. */
export function cannot(option: string, reason: string): Error {
  return Object.assign(invalidOption(option, `cannot be used on Kubernetes, ${reason}`), { refusal: "other" });
}

/** Variables with their secrets as text. */
export function revealAll(env: ContainerSpec["env"] = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [name, reveal(value)]));
}

/** The order for a spec. */
export function toOrder({ env, raw: _raw, wrapper: _wrapper, ...spec }: ContainerSpec): Order {
  const words = [...(spec.entrypoint ?? []), ...(spec.command ?? [])];
  // A password that is a common word counts as one only after its flag.
  const isSecret = (word: string, at: number): boolean => !mask(` ${words[at - 1] ?? ""} ${word}`).endsWith(word);
  return { ...spec, env: revealAll(env), secretWords: words.filter(isSecret) };
}

/** Refuses a network or host name that a cluster cannot have. */
export function checkAttachment(network: string, aliases: readonly string[]): void {
  if (/^(host|none|container:.*)$/.test(network))
    throw cannot(`container(): network "${network}"`, "where each pod has its own address on the cluster's network.");
  const odd = aliases.find((alias) => !DNS_LABEL.test(alias.toLowerCase()));
  if (odd) throw cannot(`The stack's key or alias "${odd}"`, ONLY_LABELS);
}

/** Refuses the values that a pod cannot have, of options that it otherwise can. */
export function checkSpec(spec: ContainerSpec, { forwards }: Settings): void {
  const { name = OUR_NAMES, hostname, network, entrypoint, command, ports, extraHosts = {} } = spec;
  if (network) checkAttachment(network.name, network.aliases);
  if (!name.startsWith(OUR_NAMES) && !DNS_LABEL.test(name))
    throw cannot(`container(): name "${name}"`, "where a name has up to 63 lower-case letters, digits and dashes.");
  if (hostname && !DNS_LABEL.test(hostname.toLowerCase()))
    throw cannot(`container(): hostname "${hostname}"`, ONLY_LABELS);
  if (entrypoint?.length === 0 && !command?.length)
    throw cannot("container(): an empty entrypoint", "unless `command` names the program to run.");
  if (Object.values(extraHosts).includes("host-gateway"))
    throw cannot('container(): extraHosts with "host-gateway"', "where a pod's node is not this machine.");
  if (spec.platform && spec.platform.split("/").length > 2 && !/arm64\/v8$/.test(spec.platform))
    throw cannot(`container(): platform "${spec.platform}"`, "whose nodes do not tell their variant. Leave that out.");
  const udp = ports.find(({ key }) => key.endsWith("/udp"));
  if (udp && isForwarded(spec, forwards))
    throw cannot(`container(): ports with ${udp.key}`, "through a forward, which carries only TCP.");
}

/** Whether a container's ports are reached on the loopback. */
export function isForwarded(spec: Pick<ContainerSpec, "ports" | "atEngineHost">, always: boolean): boolean {
  return always || spec.atEngineHost === true || spec.ports.some(({ hostPort }) => hostPort);
}
