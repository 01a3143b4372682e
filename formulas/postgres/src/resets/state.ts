// What is known of a database: as it was, as it is, and as it is to be.
import type { Replication } from "../forks/replication.ts";
import type { Template } from "../forks/templates.ts";
import type { Traits } from "../forks/traits.ts";
import type { Catalogue } from "./catalogues.ts";
import type { Contents } from "./contents.ts";
import type { Marks } from "./marks.ts";
import type { Readers } from "./other-sessions.ts";
import type { Relation } from "./relations.ts";

/** A database at one time. While a relation's mark is the one in `marks`, it holds what `contents` says. */
export interface State {
  readonly relations: readonly Relation[];
  readonly catalogues: readonly Catalogue[];
  readonly contents: Contents;
  readonly marks: Marks;
}

/** What a rebuild starts from: a template, and the state of a database that has just been made from it. */
export interface Base {
  readonly template: Template;
  readonly state: State;
}

/** What a database is to be brought back to. */
export interface Goal extends Omit<State, "marks"> {
  readonly traits: Traits;
  readonly replication: Replication;
}

/** What we last knew of the database that is in use. It is updated as we learn more. */
export interface Live {
  catalogues: State["catalogues"];
  contents: Contents;
  marks: Marks;
  readonly readers: Readers;
  /** How many refills it has had since their remains were last cleared away. */
  refills: number;
}

/** What is known of a database that has just been made from `base`. */
export function liveAt({ state: { catalogues, contents, marks } }: Base): Live {
  return { catalogues, contents, marks, readers: new Map(), refills: 0 };
}
