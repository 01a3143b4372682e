import { type Channel, openChannel } from "../channel/client.ts";
import type { Packed } from "../channel/messages.ts";
import { readAddress } from "../channel/place.ts";
import { askPacked, fail, revive } from "./calls.ts";
import { type Installed, installedKey } from "./installed.ts";

/** The data of a set of services at one moment. */
export interface SavedData {
  /** Brings that data back, and keeps all clients connected. */
  restore(): Promise<void>;
  /** Frees what it takes up. */
  discard(): Promise<void>;
}

/** The services that a reset brings back, and those that it does not touch. */
export interface Reach {
  /** Their keys in the configuration, or their names on the command line. */
  readonly reset: readonly string[];
  readonly leftAlone: readonly { readonly name: string; readonly reason: string }[];
}

/** The data that each file begins with, where the app starts once for many files. */
export interface Baseline {
  /** Takes the present data for it, unless some process has done so before. */
  save(): Promise<void>;
  /** Brings it back. Until it is saved, and for a service without checkpoints, it is what `init` left. */
  restore(): Promise<void>;
}

/** One set of a configuration's services. Another process holds them, and does what is asked here. */
export interface Services {
  /** What another process gives to `joinServices` to reach the same set. */
  readonly address: string;
  /** Their variables. `FORMULAS_SERVICES` has the address. */
  readonly variables: Readonly<Record<string, string>>;
  /** The names that must not be inherited, as they are ambiguous or lead past these services. */
  readonly unset: readonly string[];
  /** The ports at which they are reached. */
  readonly ports: readonly number[];
  /** What `reset()` does and does not touch. */
  readonly reach: Reach;
  /** Sets and unsets those variables in `process.env`, and has `connections()` give this set. */
  install(target?: { env: Record<string, string | undefined> }): void;
  /** Brings back what `init` left in each service that is ours, and keeps clients connected where it can. */
  reset(): Promise<void>;
  /** Saves what each of those holds now. */
  checkpoint(): Promise<SavedData>;
  /** For an app that runs in another process. */
  readonly baseline: Baseline;
  /** Closes the clients that `connect()` has opened so far. */
  closeClients(): Promise<void>;
  /** Ends this process's use of them. A set that was claimed is then reset, and goes to the next who asks. */
  release(): Promise<void>;
}

/** What a host tells of a set. */
export interface Offer
  extends Pick<Services, "address" | "variables" | "unset" | "ports" | "reach" | "reset" | "checkpoint" | "baseline"> {
  readonly output: object;
  /** Says something, unless this host has said it before. */
  sayOnce(text: string): Promise<void>;
}

/**
 * Reaches services that another process has started or claimed. The default is the address in `FORMULAS_SERVICES`.
 * Give the `inherited` variables if you will install the services, so that those which lead past them are unset.
 */
export async function joinServices(
  address: string | undefined = process.env.FORMULAS_SERVICES,
  inherited?: Readonly<Record<string, string | undefined>>,
): Promise<Services> {
  if (!address) return fail("CONNECT_FAILED", "There are no services to reach: FORMULAS_SERVICES is not set.");
  const place = readAddress(address);
  if (!place) return fail("INVALID_OPTION", `"${address}" is not the address of any services.`);
  return servicesAt(place.socket, "join", place.set, inherited && { ...inherited });
}

/** Asks the host at a socket for a set. */
export async function servicesAt(socket: string, operation: "claim" | "join", ...args: unknown[]): Promise<Services> {
  const channel = await openChannel(socket).catch((error: Error) =>
    fail("CONNECT_FAILED", `The process that held the services has ended (${error.message}).`),
  );
  try {
    return toServices(channel, await askPacked(channel, operation, ...args));
  } catch (error) {
    channel.close();
    throw error;
  }
}

function toServices(channel: Channel, packed: Packed): Services {
  const { output, ...fields } = (packed as Extract<Packed, { kind: "object" }>).fields;
  const { sayOnce, ...offer } = revive<Omit<Offer, "output">>(channel, { kind: "object", fields });
  const closers: (() => Promise<unknown>)[] = [];
  const installed: Installed = { channel, output: output as Packed, closeLater: (close) => void closers.push(close) };
  let env: Record<string, string | undefined> | undefined;

  async function closeClients(): Promise<void> {
    await Promise.allSettled(closers.splice(0).map((close) => close()));
  }

  // By the first checkpoint, the set-up files and the app have loaded.
  async function warnOfChangedUrls(): Promise<void> {
    const isOurs = (value: string): boolean => offer.ports.some((port) => value.includes(`:${port}`));
    const urls = Object.keys(offer.variables).filter((name) => name.endsWith("_URL"));
    for (const name of [...urls, ...offer.unset]) {
      const value = env?.[name];
      if (!value?.includes("://") || value === offer.variables[name] || isOurs(value)) continue;
      const cause = "Does dotenv or a set-up file set it?";
      await sayOnce(`${name} has been changed to lead to another server, whose data is not reset. ${cause}`);
    }
    env = undefined;
  }

  return {
    ...offer,
    install(target = process) {
      for (const name of offer.unset) delete target.env[name];
      env = Object.assign(target.env, offer.variables);
      Object.defineProperty(target, installedKey, { value: installed, configurable: true });
    },
    async checkpoint() {
      await warnOfChangedUrls();
      return offer.checkpoint();
    },
    closeClients,
    async release() {
      await closeClients();
      // The host would see the socket close, but perhaps only after the next claim, which would then need new forks.
      await askPacked(channel, "leave").catch(() => {});
      channel.close();
    },
  };
}
