import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { secret } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import pg from "pg";
import { expect, test } from "vitest";
import { describeOnEngine, failure, folder } from "../../../tools/testing/index.ts";
import { embeddedPostgres } from "../../postgres-embedded/dist/index.mjs";
import { value } from "./queries.ts";

const cwd = folder();

function issue(name, ...flags) {
  const request = "req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256".split(" ");
  const names = ["-subj", `/CN=${name}`, "-out", `${name}.crt`, "-keyout", `${name}.key`];
  execFileSync("openssl", [...request, ...names, ...flags], { cwd, stdio: "pipe" });
  const [certificate, key] = ["crt", "key"].map((ending) => readFileSync(join(cwd, `${name}.${ending}`), "utf8"));
  return { certificate, key };
}

const ca = issue("authority").certificate;
const signed = (name) => issue(name, "-CA", "authority.crt", "-CAkey", "authority.key");
const [server, user] = [signed("localhost"), signed("alice")];

async function servesIt(db) {
  expect(db.certificate).toBe(server.certificate);
  expect(await value(await db.fork(), "select ssl from pg_stat_ssl where pid = pg_backend_pid()")).toBe(true);
  const ssl = { ca, cert: user.certificate, key: user.key };
  await expect(new pg.Client({ ...db.config, host: "127.0.0.1", ssl: true }).connect()).rejects.toThrow(/certificate/);
  const client = new pg.Client({ ...db.config, host: "localhost", ssl });
  await client.connect();
  const { rows } = await client.query("select client_dn from pg_stat_ssl where pid = pg_backend_pid()");
  await client.end();
  expect(rows).toEqual([{ client_dn: "/CN=alice" }]);
}

test.each([
  [{ ...server, certificate: "server.crt" }, "tls.certificate must be the text of a certificate"],
  [{ certificate: server.key, key: server.certificate }, "tls.certificate must be the text of a certificate"],
  [{ ...server, key: "server.key" }, "tls.key must be the text of a private key"],
  [{ ...server, key: user.key }, "does not belong to its certificate"],
  [{ certificate: server.certificate }, "tls.key is missing"],
])("a certificate that cannot work is refused, and no key is quoted: %#", async (tls, words) => {
  const { message } = await failure(() => postgres({ tls }));
  expect(message).toContain(words);
  expect(message).not.toContain("PRIVATE KEY");
});

const options = { tls: { ...server, key: secret(server.key), ca }, cache: false };

test("embedded Postgres serves the user's certificate, and knows clients by theirs", () =>
  embeddedPostgres(options).use(servesIt));

describeOnEngine("postgres()", () => {
  test("serves the user's certificate, and knows clients by theirs", () => postgres(options).use(servesIt));
});
