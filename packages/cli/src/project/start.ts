import { abortable, notice, variableName } from "@formulas/core/toolkit";
import type { Invocation } from "../arguments.ts";
import { progress } from "../terminal.ts";
import { findExisting, nothingExists } from "./existing.ts";
import { misleadingVariables, reportUnknownServers, type Unconnected } from "./inherited.ts";
import { select } from "./select.ts";

type Variables = Readonly<Record<string, string>>;

/** The services of a command, running. */
export interface Services {
  readonly variables: Variables;
  /** Conventional names that several services would give. They must not be inherited either. */
  readonly ambiguous: readonly string[];
  /** Reports the inherited variables that would lead past these services, and gives those that must be unset. */
  misleading(inherited: NodeJS.ProcessEnv): string[];
  stop(): Promise<void>;
}

/** Starts what the command line selects. */
export async function startServices(invocation: Invocation, signal: AbortSignal): Promise<Services> {
  const began = performance.now();
  const selection = await abortable(select(invocation), signal);
  const reuses = invocation.options["use-existing"];
  if (reuses && selection.candidates.length === 0) {
    notice(`the services in ${selection.source} are not known before the start, so none is left out`);
  }
  const existing = reuses ? findExisting(selection.candidates) : nothingExists;
  const formula = selection.without(existing.keys);
  if (formula) progress(`starting ${selection.source}`);
  const started = await formula?.start({ signal });
  if (started) progress(`ready in ${((performance.now() - began) / 1000).toFixed(1)} s`);

  const own = Object.entries(envOf(started)).filter(([name]) => !existing.ambiguous.includes(name));
  if (started && own.length === 0) notice(`${selection.source} gives no variables. A stack gives them for any member.`);
  const variables = { ...Object.fromEntries(own), ...existing.variables };
  const conventional = new Set([...existing.ambiguous, ...namesInside(started)]);
  const ambiguous = [...conventional].filter((name) => !(name in variables));
  const unconnected = unconnectedIn(started);
  reportUnknownServers(unconnected, variables);
  return {
    variables,
    ambiguous,
    misleading: (inherited) =>
      misleadingVariables(inherited, {
        own: Object.fromEntries(own),
        kept: existing.variables,
        settled: ambiguous,
        unconnected,
      }),
    async stop() {
      if (started) progress("stopping");
      await started?.stop();
    },
  };
}

function envOf(output: unknown): Variables {
  const { env } = (output ?? {}) as { env?: unknown };
  return typeof env === "object" && env !== null ? (env as Variables) : {};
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
