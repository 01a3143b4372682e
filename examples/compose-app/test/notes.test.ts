import { join } from "node:path";
import { compose } from "@formulas/compose";
import { wait } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { test } from "vitest";

const notes = compose({
  cwd: join(import.meta.dirname, ".."),
  connect: { db: postgres },
  wait: { app: wait.http(8080, { path: "/cgi-bin/notes" }) },
});

// Both run at once from the same file, and each sees only its own note.
test.concurrent.for(["Buy milk", "Robert'); drop table notes; --"])(
  "stores the note %j",
  async (text, { expect, skip }) => {
    const noEngine = process.env.FORMULAS_TEST_NO_ENGINE;
    skip(Boolean(noEngine), noEngine);

    await notes.use(async (project) => {
      const app = project.service("app");
      const url = `http://${app.host}:${app.port(8080)}/cgi-bin/notes`;

      expect(await (await fetch(url)).json()).toEqual([]);
      expect((await fetch(url, { method: "POST", body: text })).status).toBe(201);
      expect(await (await fetch(url)).json()).toEqual([text]);

      const client = await project.connections.db.connect();
      expect((await client.query("select text from notes")).rows).toEqual([{ text }]);
    });
  },
);
