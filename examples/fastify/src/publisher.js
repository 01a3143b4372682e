import { and, lte, not, sql } from "drizzle-orm";
import { db } from "./db.js";
import { posts } from "./schema.js";

setInterval(async () => {
  const isDue = and(not(posts.published), lte(posts.publishAt, sql`now()`));
  await db.update(posts).set({ published: true }).where(isDue);
}, 100);
