import {
  type Connection,
  type ErrorCode,
  type Formula,
  FormulaError,
  type OutputOf,
  type Started,
} from "@formulas/core";
import { invalidOption } from "@formulas/core/service";
import { type ConnectionFacts, connectionFrom, formulaFacts, maskWhenShown } from "@formulas/core/toolkit";
import type { Packed, Reply } from "./channel/messages.ts";
import { asyncDispose, type Other, pack, unpack } from "./channel/packing.ts";
import { type Installed, installedKey } from "./worker/installed.ts";

/** What a configuration gives once it is started: each formula's output under its key, or the one formula's output. */
export type Connections<Config> =
  Config extends Formula<infer Output>
    ? Output
    : { readonly [Key in keyof Config as Config[Key] extends Formula<unknown> ? Key : never]: OutputOf<Config[Key]> };

/**
 * The services that the test runner has given to this file, which are the ones in `process.env`. Pass it what
 * `formulas.config.ts` exports: that gives the types and the drivers, and starts nothing.
 */
export function connections<Config extends object>(config: Config): Connections<Config> {
  const installed = (process as { [installedKey]?: Installed })[installedKey];
  if (!installed) {
    const lines =
      'Vitest needs `plugins: [formulas()]`, and Jest `testEnvironment: "@formulas/jest"`. With `test` from @formulas/playwright, call it inside a test, hook or fixture';
    throw invalidOption("connections():", `no test runner has started the services. ${lines}.`);
  }
  const keys = formulaFacts(config)
    ? []
    : Object.keys(config ?? {}).filter((key) => formulaFacts(config[key as never]));
  if (!formulaFacts(config) && keys.length === 0) {
    throw invalidOption("connections():", "give it what formulas.config.ts exports.");
  }
  const output = revive(installed, installed.output) as object;
  const stray = keys.find((key) => !(key in output));
  if (stray) throw invalidOption("connections():", `the configuration that this run started has no "${stray}".`);
  return output as Connections<Config>;
}

function revive(installed: Installed, packed: Packed): unknown {
  const { channel } = installed;
  const clients: Started<Connection>[] = [];

  async function connect(facts: ConnectionFacts): Promise<unknown> {
    const connection = await connectionFrom(facts).start();
    clients.push(connection);
    installed.closeLater(connection.stop);
    return connection.connect();
  }

  async function call(key: string, id: number, args: Packed[]): Promise<unknown> {
    // A fork's clients are closed before it goes.
    if (key === "stop") await Promise.all(clients.splice(0).map(({ stop }) => stop()));
    return resultOf(await channel.call(id, args));
  }

  function resultOf({ value = { kind: "plain" }, failure }: Reply): unknown {
    if (!failure) return revive(installed, value);
    const { code, message, details } = failure;
    throw code ? new FormulaError(code as ErrorCode, message, details) : new Error(message);
  }

  function reviveOther(other: Other, key: string): unknown {
    const packAll = (args: unknown[]): Packed[] =>
      args.map((arg) => pack(arg, () => cannotCross(`an argument of ${key}()`, "not plain data")));
    switch (other.kind) {
      case "opaque":
        return cannotCross(key, other.what);
      case "promise":
        return channel.call(other.id, []).then(resultOf);
      case "connect":
        return () => connect(other.facts);
      case "function":
        return other.waits
          ? async (...args: unknown[]) => call(key, other.id, packAll(args))
          : (...args: unknown[]) => resultOf(channel.callBlocking(other.id, packAll(args)));
    }
  }

  return unpack(packed, reviveOther, (object: { stop?: unknown; discard?: unknown }) => {
    const dispose = Object.getOwnPropertyDescriptor(object, "stop" in object ? "stop" : "discard")?.value;
    if (typeof dispose === "function") Object.defineProperty(object, asyncDispose, { value: dispose });
    if ("url" in object || "env" in object || "password" in object) maskWhenShown(object);
  });
}

function cannotCross(name: string, what: string): never {
  const remedy = "Start that formula in the test, with createTest or use().";
  throw invalidOption("connections():", `${name} is ${what}, and the services are in another process. ${remedy}`);
}
