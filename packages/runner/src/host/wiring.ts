import type { Container } from "@formulas/core";
import { connectionFacts, membersOf } from "@formulas/core/toolkit";
import { canFork, isOwnServer, partsOf } from "./data.ts";

const isCopied = (output: object): boolean => canFork(output) || isOwnServer(output);

/**
 * Whether something in a stack may have been given the address of one of its services. It would not see a fork, and a
 * test would look in vain for what it wrote. A function can pass an address anywhere; an object can only name a host.
 */
export async function isWired(stack: object, isObject: boolean): Promise<boolean> {
  const members = [...(membersOf(stack) ?? [])];
  const outputs = partsOf(stack, "").map(({ output }) => output);
  if (!outputs.some(isCopied)) return false;
  if (!isObject) {
    const isDerived = ([field, value]: [string, unknown]): boolean =>
      field !== "env" && !members.some(([, member]) => member === value);
    return Object.entries(stack).some(isDerived) || !outputs.every(canFork);
  }
  const hosts = members.filter(([, member]) => isCopied(member)).map(([key]) => key.toLowerCase());
  const settings = await Promise.all(outputs.filter((output) => !connectionFacts(output)).map(settingsOf));
  return settings.flat().some((value) => hostsIn(value).some((host) => hosts.includes(host)));
}

/** The values of a container's variables, and its command. */
async function settingsOf(output: object): Promise<string[]> {
  const { container = output } = output as { container?: object };
  if (typeof (container as Partial<Container> | null)?.inspect !== "function") return [];
  const { Env, Cmd } = (await (container as Container).inspect()).Config;
  return [...(Env ?? []).map((pair) => pair.slice(pair.indexOf("=") + 1)), ...(Cmd ?? [])];
}

/** The words of a setting that could be a host's name: all but a URL's scheme and the parts of a path. */
function hostsIn(value: string): string[] {
  return value.toLowerCase().match(/(?<=^|\/\/|[\s@=,;"'])[\w.-]+(?![\w.-]|:\/\/)/g) ?? [];
}
