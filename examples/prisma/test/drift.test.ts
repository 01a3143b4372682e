import { beforeAll, expect, test } from "vitest";
import { prisma } from "../src/prisma.ts";
import { drift } from "./drift.ts";

// With this, the tests begin at a checkpoint, which Prisma must not see either.
beforeAll(async () => {
  await prisma.user.create({ data: { email: "grace@example.com" } });
});

test.for([1, 2])("the database is just what schema.prisma describes (%i)", async () => {
  await prisma.user.create({ data: { email: "ada@example.com" } });
  expect(await drift()).toBe("No difference detected.");
});

test("a table that the schema lacks is drift", async () => {
  await prisma.$executeRaw`create table stray (id int)`;
  expect(await drift()).toContain("stray");
  await prisma.$executeRaw`drop table stray`;
});
