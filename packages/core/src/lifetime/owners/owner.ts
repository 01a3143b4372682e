import type { Endpoint } from "../../engine/docker/endpoint.ts";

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
  /** Containers of someone else that were stopped before, and are only stopped again. */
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

/** Whoever answers for what a start makes: this process, or a share that outlives it. */
export interface Owner {
  readonly id: string;
  /** The labels for all that it makes on an engine. */
  readonly labels: Readonly<Record<string, string>>;
  /** Whether `FORMULAS_KEEP` was on, so that nothing is to be removed. */
  readonly keeps: boolean;
  /** Has `task` done when the owner ends, unless the returned function is called first. Call it before making the thing. */
  entrust(task: Task): () => void;
}
