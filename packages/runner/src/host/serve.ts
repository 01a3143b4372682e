import { mkdirSync } from "node:fs";
import { defineFormula, type Formula } from "@formulas/core";
import { removeFolderWith } from "@formulas/core/service";
import { addressOf, hostFolder, socketIn } from "../channel/place.ts";
import { listen } from "../channel/server.ts";
import { partsOf } from "./data.ts";
import { noticesOnce, offer } from "./offer.ts";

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
      removeFolderWith(scope, folder);
      return {};
    },
  });
}

/** Lets other processes reset what this one has started. A database that we did not create is left alone. */
export async function serveServices(output: object): Promise<Served> {
  const folder = hostFolder();
  const kept = await keptFolder(folder).start();
  try {
    mkdirSync(folder, { mode: 0o700 });
    const address = addressOf(socketIn(folder), 0);
    const say = noticesOnce();
    const listener = await listen(socketIn(folder), {
      join: () => offer({ address, output, parts: partsOf(output, "the service") }, say),
    });
    return {
      address,
      close() {
        listener.close();
        return kept.stop();
      },
    };
  } catch (error) {
    await kept.stop();
    throw error;
  }
}
