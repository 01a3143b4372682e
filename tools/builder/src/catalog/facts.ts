import type { Rule } from "@formulas/core/service";

/** The part of an option's rule that is plain data. */
export interface Shape extends Pick<Rule, "kind" | "expected" | "choices"> {
  /** The types of single value that it takes. */
  readonly accepts: readonly ("text" | "number" | "boolean")[];
  readonly refusals?: readonly Refusal[];
}

/** Texts that an option does not take. */
export interface Refusal {
  /** The source of a regular expression that matches them. */
  readonly pattern: string;
  /** The formula's own words, to follow the option's name. */
  readonly reason: string;
}

/** One option of a formula. */
export interface Option extends Shape {
  readonly key: string;
  readonly item?: Shape;
  readonly doc?: string;
  /** Its value when it is left out. */
  readonly fallback?: string | boolean;
}

/** One service function, such as `postgres`. */
export interface Service {
  readonly name: string;
  readonly package: string;
  /** Missing if it runs without an engine. */
  readonly image?: string;
  readonly repositories: readonly string[];
  readonly majors?: { readonly from: number; readonly to?: number };
  readonly options: readonly Option[];
  readonly ownOptions: readonly string[];
  readonly urlVariables: readonly string[];
  readonly port: number;
  readonly schemes: readonly string[];
  readonly forkable: boolean;
  /** The endings of the files that its `init` takes. */
  readonly scripts: readonly string[];
  /** The text fields of its connection, such as `password`. */
  readonly login: readonly string[];
  /** The variables and flags from which its image takes each field of the login, the strongest first. */
  readonly loginSources: Readonly<Record<string, readonly string[]>>;
  /** Server flags that it sets itself, and refuses in `args`. */
  readonly refusedFlags: readonly string[];
  /** The same for `container.env`, and for the targets of binds. */
  readonly refusedVariables: readonly string[];
  readonly refusedMounts: readonly string[];
  /** The login that its image has when nothing is set, such as RabbitMQ's `guest`. */
  readonly imageLogin: Readonly<Record<string, string>>;
}

/** All that the build reads from the packages. */
export interface Facts {
  readonly services: readonly Service[];
  readonly container: readonly Option[];
}
