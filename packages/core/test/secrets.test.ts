import { inspect } from "node:util";
import { defineFormula, secret } from "@formulas/core";
import { concealPassword, mask } from "@formulas/core/toolkit";
import { expect, test } from "vitest";

test.each([
  ["password", [], 'column "password" of password_resets does not exist: password authentication failed'],
  ["a", [], "a relation needs a name"],
  ["5432", [], "nothing listens on 127.0.0.1:5432"],
  ["Test", [], 'database "Test" does not exist'],
  ["storefront", ["storefront"], 'role "storefront" may not read storefront.orders'],
])("the password %j leaves a message as it is, and is masked where it stands as one", (password, names, message) => {
  secret(password);
  concealPassword(password, names);
  secret(password);
  expect(mask(message)).toBe(message);
  for (const place of [
    "postgres://app:%@host/app",
    "PGPASSWORD=% psql",
    "host=db password=% port=1",
    '{"password":"%"}',
    "MYSQL_PWD: '%'",
    "redis-server --requirepass % --save",
    '["--requirepass", "%"]',
    "redis-cli -a % ping",
    "mysql -uroot -p%",
    "create role r with password '%'",
    "CREATE USER u IDENTIFIED BY '%'",
    "the password is %.",
  ]) {
    expect(mask(place.replace("%", password))).toBe(place.replace("%", "***"));
  }
});

test("any other password, and any secret(), is masked wherever it stands", () => {
  concealPassword("swordfish", ["app"]);
  secret("admin");
  expect(mask("said swordfish to admin")).toBe("said *** to ***");
});

test("console.log masks a common password by its field or flag, and shows an equal name", async () => {
  concealPassword("guest");
  const output = { username: "guest", env: { REDISCLI_AUTH: "guest" }, args: ["--user", "guest", "--pass", "guest"] };
  const shown = inspect(await defineFormula({ name: "x", acquire: () => output }).start(), { breakLength: 200 });
  expect(shown).toContain(
    "username: 'guest', env: { REDISCLI_AUTH: '***' }, args: [ '--user', 'guest', '--pass', '***' ]",
  );
});
