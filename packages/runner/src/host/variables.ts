/** The environment that started services ask for. */
export interface Variables {
  /** What to set, over any inherited value. */
  readonly variables: Readonly<Record<string, string>>;
  /** Conventional names that several services would give. They must not be inherited either. */
  readonly ambiguous: readonly string[];
}

/** The variables of a formula's output. */
export function variablesOf(output: object | undefined): Variables {
  const variables = { ...envOf(output) };
  return { variables, ambiguous: [...new Set(namesInside(output))].filter((name) => !(name in variables)) };
}

function envOf(output: unknown): Variables["variables"] {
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
