import { FormulaError } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { expect, test } from "vitest";

test.each([
  ["password", () => postgres({ password: "password" })],
  ["storefront", () => postgres({ database: "storefront", password: "storefront" })],
  ["keycloak", () => postgres({ username: "keycloak", password: "keycloak" })],
  ["invoices", () => postgres.attach("postgres://app:invoices@127.0.0.1/invoices")],
  ["ledger", () => postgres.attach("postgres://ledger@127.0.0.1/app", { password: "ledger" })],
])("the password %j does not garble later messages", (word, makeFormula) => {
  makeFormula();
  const { message } = new FormulaError("INIT_FAILED", `column "${word}" does not exist (PGPASSWORD=${word})`);
  expect(message).toBe(`column "${word}" does not exist (PGPASSWORD=***)`);
});
