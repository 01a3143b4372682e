import type { Endpoint } from "../../engine/engine.ts";
import type { Owner } from "../../formula/context.ts";

/** Something to remove. Plain JSON, since the guard may have to do it. Each can be done twice without harm. */
export type Removal =
  | {
      readonly kind: "labelled";
      readonly endpoint: Endpoint;
      /** The label's value. */
      readonly owner: string;
      /** Default: `formulas.owner`. */
      readonly label?: string;
      /** Set if the owner runs in a container of that engine, so that its guard may not outlive it. */
      readonly inJob?: boolean;
    }
  | { readonly kind: "volume"; readonly endpoint: Endpoint; readonly name: string }
  | { readonly kind: "image"; readonly endpoint: Endpoint; readonly image: string }
  /** Someone else's containers that we found stopped and started. They are stopped again, and not removed. */
  | { readonly kind: "woken"; readonly endpoint: Endpoint; readonly ids: readonly string[] }
  | { readonly kind: "directory"; readonly path: string }
  | {
      readonly kind: "process";
      /** From `processStamp(pid)`. */
      readonly stamp: string;
      /** Default: `SIGKILL`, which also follows after 5 s. */
      readonly signal?: NodeJS.Signals;
      /** Signals the process group that it leads. */
      readonly group?: boolean;
    };

/** Work for the guard, should its owner end without having done it. */
export type Task =
  | Removal
  | {
      readonly kind: "fork";
      readonly module: string;
      readonly driver: string;
      readonly site: object;
      readonly name: string;
    }
  | {
      readonly kind: "share";
      readonly folder: string;
      readonly holder: string;
      readonly linger: number;
      /** What the holder has joined, in case the share's own record is lost. */
      readonly joined?: { readonly id: string; readonly removals: readonly Removal[] };
    };

/** Has `task` done when the owner ends, unless the returned function is called first. Call it before making the thing. */
export function registerCleanup(owner: Owner, task: Task): () => void {
  return owner.entrust(task);
}
