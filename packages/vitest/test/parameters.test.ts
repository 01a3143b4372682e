import fc from "fast-check";
import { expect, test } from "vitest";
import { destructuredNames } from "../src/parameters.ts";

const property = fc.record({
  name: fc.stringMatching(/^[A-Z_$é][a-z0-9]{0,5}$/),
  tail: fc.constantFrom("", ": alias", ": { url, port }", " = f(1, 2)", ' = "a, b)"', " /* c, d) */", " // it's, e)\n"),
});

test("finds the names in a parameter however the function is written", () => {
  const forms = fc.constantFrom("async (%) => g({ x })", "(%) => {}", "function named(%) {}", "/* (y) */ (%) => 1");
  fc.assert(
    fc.property(fc.array(property), fc.subarray(["first", "{ z }", "[a, b]"]), forms, (properties, before, form) => {
      const pattern = `{ ${properties.map(({ name, tail }) => name + tail).join(", ")} }`;
      const fn = Object.assign(() => {}, { toString: () => form.replace("%", () => [...before, pattern].join(", ")) });
      expect(destructuredNames(fn, before.length)).toEqual(properties.map(({ name }) => name));
    }),
    { seed: 1 },
  );
});

test("finds none in a function that takes the whole context", () => {
  const fn = Object.assign(() => {}, { toString: () => "context => use({ db })" });
  expect(destructuredNames(fn)).toEqual([]);
});
