// The conventional variables of one service, and of several together.
import { maskWhenShown } from "../base/secrets/inspect.ts";

type Variables = Readonly<Record<string, string>>;

/** What an `env` is made of. */
interface Parts {
  readonly own: Variables;
  /** What counts where no single service has the name among its own. */
  readonly fallbacks?: Variables;
  /** Matched against `NAME=value`: inherited variables that would lead an app past the services. */
  readonly misleading?: readonly RegExp[];
}

const partsKey = Symbol.for("formulas.env");

function partsOf(env: Variables): Parts {
  return (env as { [partsKey]?: Parts })[partsKey] ?? { own: env };
}

function misleadingAmong({ own, fallbacks = {}, misleading = [] }: Parts, inherited: NodeJS.Dict<string>): string[] {
  return Object.keys(inherited).filter(
    (name) =>
      !(name in own || name in fallbacks) && misleading.some((pattern) => pattern.test(`${name}=${inherited[name]}`)),
  );
}

/** An `env`. It blanks what misleads among the inherited variables, so that it can be spread over them. */
export function makeEnv(parts: Parts, inherited: NodeJS.Dict<string> = process.env): Record<string, string> {
  const blanks = Object.fromEntries(misleadingAmong(parts, inherited).map((name) => [name, ""]));
  const env = { ...blanks, ...parts.fallbacks, ...parts.own };
  return maskWhenShown(Object.defineProperty(env, partsKey, { value: parts }));
}

/** The `env` of several services: the names that only one gives, the first fallback for the others, and `added`. */
export function joinEnvs(envs: readonly Variables[], added: Variables): Record<string, string> {
  const all = envs.map(partsOf);
  const given = all.flatMap(({ own }) => Object.entries(own));
  const unique = given.filter(([name]) => given.filter(([other]) => other === name).length === 1);
  return makeEnv({
    own: { ...Object.fromEntries(unique), ...added },
    fallbacks: Object.assign({}, ...all.map(({ fallbacks }) => fallbacks).reverse()),
    misleading: all.flatMap(({ misleading = [] }) => misleading),
  });
}

/** For a tool that can unset variables: an `env` without its blanks, and which inherited names to unset instead. */
export function readEnv(env: Variables): {
  variables: Variables;
  misleading(inherited: NodeJS.Dict<string>): string[];
} {
  const parts = partsOf(env);
  return {
    variables: { ...parts.fallbacks, ...parts.own },
    misleading: (inherited) => misleadingAmong(parts, inherited),
  };
}
