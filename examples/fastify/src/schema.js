import { boolean, integer, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";

export const authors = pgTable("authors", {
  id: serial().primaryKey(),
  name: text().notNull().unique(),
});

export const posts = pgTable("posts", {
  id: serial().primaryKey(),
  authorId: integer("author_id")
    .notNull()
    .references(() => authors.id),
  text: text().notNull(),
  words: integer(),
  publishAt: timestamp("publish_at", { withTimezone: true }).notNull().defaultNow(),
  published: boolean().notNull().default(false),
});
