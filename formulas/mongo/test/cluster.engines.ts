import { mongo } from "@formulas/mongo";
import { expect, test } from "vitest";
import { image } from "../src/image.ts";

test("a forward does not take the image's temporary server for the real one", async () => {
  const files = [{ target: "/docker-entrypoint-initdb.d/late.js", content: "sleep(4000); db.notes.insertOne({})" }];
  // Under any other name than the official one, the image makes the first user itself.
  await mongo({ image: `docker.io/library/${image}`, container: { files } }).use(async (db) => {
    const client = await db.connect();
    expect(await client.db(db.database).collection("notes").countDocuments()).toBe(1);
  });
});
