import type { Rule } from "@formulas/core/service";
import { readOption, type ServiceFacts } from "@formulas/core/toolkit";

type Login = Record<string, unknown>;

/**
 * For each field of a login, the variables and flags that it is read from, the strongest first.
 * `fromContainer` cannot run in the page, so we give each source a value of its own and see where it comes out.
 * The variables are those that it asks for, and `flags` are the candidates for flags.
 */
export function loginSources(
  { fromContainer }: ServiceFacts,
  flags: readonly string[],
): { sources: Record<string, string[]>; variables: string[] } {
  if (!fromContainer) return { sources: {}, variables: [] };
  const variables = new Set<string>();
  const mark = (name: string): string => `mark${Buffer.from(name).toString("hex")}`;

  function loginWith(names: readonly string[]): Login {
    const env = new Proxy(Object.fromEntries(names.filter((name) => !isFlag(name)).map((name) => [name, mark(name)])), {
      get(values, name) {
        if (typeof name === "string") variables.add(name);
        return Reflect.get(values, name);
      },
    });
    return fromContainer?.({ env, command: names.filter(isFlag).flatMap((flag) => [flag, mark(flag)]) }) as Login;
  }

  // Some variables are read only when another is set.
  loginWith([]);
  for (const name of variables) loginWith([name]);
  loginWith([...variables]);
  const all = [...variables, ...flags];

  function sourcesOf(field: string, names: readonly string[]): string[] {
    const value = loginWith(names)[field];
    const winner = names.find((name) => mark(name) === value);
    return winner
      ? [
          winner,
          ...sourcesOf(
            field,
            names.filter((name) => name !== winner),
          ),
        ]
      : [];
  }
  const sources = Object.fromEntries(Object.keys(loginWith(all)).map((field) => [field, sourcesOf(field, all)]));
  return { sources, variables: [...variables] };
}

/** The login of the image when nothing is set, as far as it differs from the formula's and its options can say it. */
export function imageLogin({ fromContainer, rules, defaults }: ServiceFacts): Record<string, string> {
  const login = Object.entries(fromContainer?.({ env: {}, command: [] }) ?? {});
  return Object.fromEntries(
    login.filter(
      ([key, value]) =>
        typeof value === "string" && value !== "" && value !== defaults[key] && passes(rules[key], value),
    ),
  );
}

function passes(rule: Rule | undefined, value: string): boolean {
  try {
    return rule !== undefined && readOption(rule, value, "") === value;
  } catch {
    return false;
  }
}

function isFlag(name: string): boolean {
  return name.startsWith("-");
}
