import { mkdirSync, rmSync } from "node:fs";
import { defineFormula, type Formula, type Scope } from "@formulas/core";
import { removeFolderWith } from "@formulas/core/service";
import { contextOf } from "@formulas/core/toolkit";
import { addressOf, hostFolder, socketIn } from "../channel/place.ts";
import { listen } from "../channel/server.ts";
import { register } from "../running/register.ts";
import { baselineOf } from "./baseline.ts";
import { partsOf } from "./data.ts";
import { noticesOnce, offer } from "./offer.ts";

/** Options of `serveServices`. */
export interface ServeOptions {
  /** What to call the output in messages, unless it is a stack, whose members have their keys. */
  readonly name?: string;
  /** With a title, such as `formulas up postgres`, the other processes of this project can find the services. */
  readonly title?: string;
  /** The services that were not started, because they ran already. */
  readonly existing?: readonly string[];
}

/** Services that other processes of this user can reach. */
export interface Served {
  /** What they give to `joinServices`, or find in `FORMULAS_SERVICES`. */
  readonly address: string;
  /** Closes the channel. The services stay. */
  close(): Promise<void>;
}

/** A host's folder, which the guard removes if the host is killed. */
export function keptFolder(folder: string): Formula<object> {
  return defineFormula({
    name: "the channel to the services",
    acquire(scope) {
      // Under FORMULAS_KEEP too, as it is of no use without its host. Never twice: the next host may have it by then.
      if (contextOf(scope).keeps) scope.defer(() => rmSync(folder, { recursive: true, force: true }));
      else removeFolderWith(scope, folder);
      return {};
    },
  });
}

/** Lets other processes reset what this one has started, if anything. A database that we did not create is left alone. */
export async function serveServices(started: object | undefined, options: ServeOptions = {}): Promise<Served> {
  const { name = "the service", title, existing } = options;
  const folder = hostFolder();
  const address = addressOf(socketIn(folder), 0);
  const say = noticesOnce();
  const parts = started ? partsOf(started, name) : [];
  const offered = { address, output: started ?? {}, parts, baseline: baselineOf(parts, say), existing };

  async function acquire(scope: Scope): Promise<object> {
    await scope.start(keptFolder(folder));
    mkdirSync(folder, { mode: 0o700 });
    const listener = await listen(socketIn(folder), {
      join: (_peer, _set: number, inherited?: Record<string, string>) => offer({ ...offered, inherited }, say),
    });
    scope.defer(listener.close);
    if (title) register(scope, title, address);
    return {};
  }

  const { stop } = await defineFormula({ name: "the channel to the services", acquire }).start();
  return { address, close: stop };
}
