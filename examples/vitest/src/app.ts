import { Pool } from "pg";
import { signUp } from "./users.ts";

const pool = new Pool({ connectionString: process.env.DATABASE_URL });

export const register = (email: string): Promise<number> => signUp(pool, email);
