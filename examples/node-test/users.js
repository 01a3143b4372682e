import { Pool } from "pg";

const pool = new Pool({ connectionString: process.env.DATABASE_URL });

/** Adds a user, and gives their id. */
export async function signUp(email) {
  const { rows } = await pool.query("insert into users (email) values ($1) returning id", [email]);
  return rows[0].id;
}
