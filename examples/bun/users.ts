import { sql } from "bun";

/** Adds a user, and gives their id. Bun's own client reads DATABASE_URL. */
export async function signUp(email: string): Promise<number> {
  const [user] = await sql`insert into users (email) values (${email}) returning id`;
  return user.id;
}
