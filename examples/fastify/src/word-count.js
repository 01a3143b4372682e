import { Queue, Worker } from "bullmq";
import { eq } from "drizzle-orm";
import { Redis } from "ioredis";
import { db } from "./db.js";
import { posts } from "./schema.js";

const connection = new Redis(process.env.REDIS_URL, { maxRetriesPerRequest: null });

export const wordCounts = new Queue("word-counts", { connection });

new Worker(
  "word-counts",
  async ({ data: { id, text } }) => {
    const words = text.match(/\S+/g)?.length ?? 0;
    await db.update(posts).set({ words }).where(eq(posts.id, id));
  },
  { connection },
);
