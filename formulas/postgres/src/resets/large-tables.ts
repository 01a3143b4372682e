// Few tests write to a large seed, so its rows are not saved in advance. They are read from the template when needed.
import { randomBytes } from "node:crypto";
import type { Site } from "@formulas/core/service";
import { close } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { templateForks } from "../forks/templates.ts";
import { type Content, type Contents, readContents } from "./contents.ts";
import type { Relation } from "./relations.ts";
import { openSession } from "./session.ts";
import type { Goal } from "./state.ts";

const fetched = new WeakMap<Content, Content>();

/** The goal's contents of these relations, with the rows of large tables in our memory. */
export async function withRows(
  site: Site<PostgresConnection>,
  goal: Goal,
  relations: readonly Relation[],
): Promise<Contents> {
  const contents: Record<number, Content> = {};
  for (const relation of relations) {
    const content = goal.contents[relation.oid] ?? {};
    if (content.template && !fetched.has(content)) {
      fetched.set(content, await readFromTemplate(site, goal, content.template, relation));
    }
    contents[relation.oid] = fetched.get(content) ?? content;
  }
  return contents;
}

// Nobody may connect to a template, as that would hold up every fork.
async function readFromTemplate(
  site: Site<PostgresConnection>,
  { traits }: Goal,
  template: string,
  table: Relation,
): Promise<Content> {
  const database = `formulas_${randomBytes(6).toString("hex")}`;
  try {
    await templateForks.create(site, database, { name: template, traits });
    const session = await openSession({ ...site.address, database });
    const contents = await readContents(session, [table], {}).finally(() => close(session.client));
    return contents[table.oid] ?? {};
  } finally {
    await templateForks.drop(site, database);
  }
}
