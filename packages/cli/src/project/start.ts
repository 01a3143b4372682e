import { abortable, notice, reasonOf } from "@formulas/core/toolkit";
import { type Served, serveServices, type Variables, variablesOf } from "@formulas/runner/host";
import type { Invocation } from "../arguments.ts";
import { progress } from "../terminal.ts";
import { findExisting, nothingExists } from "./existing.ts";
import { select } from "./select.ts";

/** The services of a command, running. */
export interface Services extends Pick<Variables, "variables" | "unset"> {
  /** Where other processes reach them, to reset them. */
  readonly address: string;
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

  const { variables, unset } = variablesOf(started, { existing });
  if (started && Object.keys(variables).length === 0) {
    notice(`${selection.source} gives no variables. A stack gives them for any member.`);
  }
  const title = `formulas ${invocation.name} (${selection.source})`;
  const served = await serveServices(started, { name: selection.source, title, existing: existing.keys }).catch(
    unserved,
  );
  return {
    address: served.address,
    variables,
    unset,
    async stop() {
      if (started) progress("stopping");
      await served.close().finally(() => started?.stop());
    },
  };
}

/** The services are of use without the channel. The address leads nowhere, so that a reset cannot reach another command's. */
function unserved(error: unknown): Served {
  notice(`these services cannot be reset from another process: ${reasonOf(error)}`);
  return { address: "none", close: async () => {} };
}
