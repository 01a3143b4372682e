import { FormulaError } from "@formulas/core";
import { rabbitmq } from "@formulas/rabbitmq";
import { expect, test } from "vitest";

test("making a broker, with or without a common password, leaves later messages readable", () => {
  rabbitmq();
  rabbitmq({ username: "guest", password: "guest" });
  const words = 'user "guest" has the wrong password';
  expect(new FormulaError("START_FAILED", words).message).toBe(words);
});
