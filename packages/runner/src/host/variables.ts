import { notice, readEnv, variableName } from "@formulas/core/toolkit";
import { misleadingVariables, reportUnknownServers, type Unconnected } from "./inherited.ts";

/** The environment that started services ask for. */
export interface Variables {
  /** What to set, over any inherited value. */
  readonly variables: Readonly<Record<string, string>>;
  /** Conventional names that several services would give, so that they are not set. */
  readonly ambiguous: readonly string[];
  /** The inherited names that must be unset, as they are ambiguous or lead past the services. It says why. */
  unset(inherited: Readonly<Record<string, string | undefined>>): string[];
}

/** Options of `variablesOf`. */
export interface VariablesOptions {
  /** The variables of services that were left out because they run already. */
  readonly existing?: Pick<Variables, "variables" | "ambiguous">;
  /** Prints a notice. */
  readonly say?: (text: string) => void;
}

/** The variables of a formula's output. It says which of its compose services look like servers but give no URL. */
export function variablesOf(output: object | undefined, options: VariablesOptions = {}): Variables {
  const { existing = { variables: {}, ambiguous: [] }, say = notice } = options;
  const own = Object.fromEntries(Object.entries(envOf(output)).filter(([name]) => !existing.ambiguous.includes(name)));
  const variables = { ...own, ...existing.variables };
  const conventional = new Set([...existing.ambiguous, ...namesInside(output)]);
  const ambiguous = [...conventional].filter((name) => !(name in variables));
  const unconnected = unconnectedIn(output);
  reportUnknownServers(unconnected, variables, say);
  return {
    variables,
    ambiguous,
    unset(inherited) {
      const dropped = ambiguous.filter((name) => inherited[name] !== undefined);
      if (dropped.length > 0) say(`unsetting ${dropped.join(", ")}, which could mean more than one of the services`);
      const situation = { own, kept: existing.variables, settled: ambiguous, unconnected, say };
      const past = readEnv(givenBy(output))
        .misleading(inherited)
        .filter((name) => !(name in variables || dropped.includes(name)));
      if (past.length > 0) say(`unsetting ${past.join(", ")}, which could lead past the services to a real account`);
      return [...new Set([...dropped, ...past, ...misleadingVariables(inherited, situation)])];
    },
  };
}

function envOf(output: unknown): Variables["variables"] {
  return readEnv(givenBy(output)).variables;
}

function givenBy(output: unknown): Variables["variables"] {
  const { env } = (output ?? {}) as { env?: unknown };
  return typeof env === "object" && env !== null ? (env as Variables["variables"]) : {};
}

/** The variables of a stack's members and a compose project's connections, at any depth. */
function namesInside(output: object | undefined): string[] {
  const { connections = {} } = (output ?? {}) as { connections?: object };
  const parts: object[] = [...Object.values(output ?? {}), ...Object.values(connections ?? {})];
  const givers = parts.filter((part) => Object.keys(envOf(part)).length > 0);
  return givers.flatMap((part) => [...Object.keys(envOf(part)), ...namesInside(part)]);
}

/** The services without a connection, of a compose project or of those among a stack's members. */
function unconnectedIn(output: object | undefined): Unconnected[] {
  const { services, service } = (output ?? {}) as { services?: Unconnected[]; service?: unknown };
  if (Array.isArray(services) && typeof service === "function")
    return services.filter(({ name }) => !(`${variableName(name)}_URL` in envOf(output)));
  return Object.values(output ?? {}).flatMap((part) => (part?.env ? unconnectedIn(part) : []));
}
