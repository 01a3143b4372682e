const { Pool } = require("pg");

const pool = new Pool({ connectionString: process.env.DATABASE_URL });

/** Adds a user, and gives their id. */
async function signUp(email) {
  const { rows } = await pool.query("insert into users (email) values ($1) returning id", [email]);
  return rows[0].id;
}

module.exports = { signUp };
