// A round trip costs as much as most of the queries, so readings are made to be sent together.
import type { Rows } from "./exchange.ts";
import type { Session } from "./session.ts";

/** Statements that only read, and how to understand their results. */
export interface Reading<T> {
  readonly statements: readonly string[];
  parse(results: readonly Rows[]): T;
}

/** Takes the readings in their order, in one round trip. */
export async function read<T extends readonly unknown[]>(
  session: Session,
  ...readings: { readonly [N in keyof T]: Reading<T[N]> }
): Promise<T> {
  const all = readings.flatMap(({ statements }) => statements);
  const results = all.length > 0 ? [...(await session.run(all)).results] : [];
  return readings.map(({ statements, parse }) => parse(results.splice(0, statements.length))) as unknown as T;
}
