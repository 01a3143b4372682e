import type { Rule } from "../base/options/rules.ts";
import type { Address, Driver, Login } from "./driver.ts";
import type { Connection } from "./types.ts";

/** What tools can learn of a service function, such as `postgres`, without starting it. */
export interface ServiceFacts {
  readonly name: string;
  /** Its default image. Missing if it needs no engine. */
  readonly image?: string;
  /** The repositories that hold this service, the default image's first. */
  readonly repositories: readonly string[];
  readonly majors?: { readonly from: number; readonly to?: number };
  /** The rule for each of its options. */
  readonly rules: Readonly<Record<string, Rule>>;
  /** The options that are its own, or that it checks in its own way. */
  readonly ownOptions: readonly string[];
  readonly defaults: Readonly<Record<string, unknown>>;
  /** The conventional variables that hold its URL. */
  readonly urlVariables: readonly string[];
  readonly driver: Driver<Connection>;
  /** The login of a container with these variables and this command. */
  readonly fromContainer?: (settings: {
    env: Readonly<Record<string, string | undefined>>;
    command: readonly string[];
  }) => object;
}

const key = Symbol.for("formulas.service");

/** The facts behind a service function, or `undefined` for any other value. */
export function serviceFacts(value: unknown): ServiceFacts | undefined {
  return typeof value === "function" ? (value as { [key]?: ServiceFacts })[key] : undefined;
}

/** Puts the facts behind a service function, and gives it its name. */
export function withFacts<F extends object>(service: F, facts: ServiceFacts): F {
  return Object.defineProperties(service, { [key]: { value: Object.freeze(facts) }, name: { value: facts.name } });
}

/** The login in a URL that has none, which shows the fields that a login has. */
export function blankLogin<C extends Connection>(driver: Driver<C>): Login<C> {
  return driver.parse({ username: "", password: "", path: "", query: new URLSearchParams() });
}

/** The names under which a driver's `env` gives the URL. */
export function urlVariables<C extends Connection>(driver: Driver<C>): string[] {
  const url = `${driver.schemes[0]}://host`;
  const env = driver.env({ ...blankLogin(driver), host: "host", port: driver.port } as Address<C>, url);
  return Object.keys(env).filter((name) => env[name] === url);
}
