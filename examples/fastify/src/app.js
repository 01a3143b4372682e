import { readFileSync } from "node:fs";
import { eq, getTableColumns } from "drizzle-orm";
import Fastify from "fastify";
import { db } from "./db.js";
import { authors, posts } from "./schema.js";
import { wordCounts } from "./word-count.js";
import "./publisher.js";

const page = readFileSync(new URL("page.html", import.meta.url));

export const app = Fastify();

app.get("/", (_request, reply) => reply.type("text/html").send(page));

app.get("/authors", () => db.select().from(authors).execute());

app.post("/authors", async ({ body: { name } }, reply) => {
  const [author] = await db.insert(authors).values({ name }).onConflictDoNothing().returning();
  return author ? reply.code(201).send(author) : reply.code(409).send({ error: "That name is taken." });
});

app.get("/posts", () =>
  db
    .select({ ...getTableColumns(posts), author: authors.name })
    .from(posts)
    .innerJoin(authors, eq(authors.id, posts.authorId))
    .orderBy(posts.id)
    .execute(),
);

app.post("/posts", async ({ body: { authorId = 1, text, publishAt } }, reply) => {
  const values = { authorId, text, publishAt: publishAt && new Date(publishAt) };
  const [post] = await db.insert(posts).values(values).returning();
  await wordCounts.add("count", { id: post.id, text });
  return reply.code(201).send(post);
});
