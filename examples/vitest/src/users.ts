import type { ClientBase, Pool } from "pg";

export function normalise(email: string): string {
  return email.trim().toLowerCase();
}

/** Adds a user, and gives their id. */
export async function signUp(client: ClientBase | Pool, email: string): Promise<number> {
  const { rows } = await client.query("insert into users (email) values ($1) returning id", [normalise(email)]);
  return rows[0].id;
}
