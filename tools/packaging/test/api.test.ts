import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { REPORTS, reportOf } from "../api-report.js";
import { readPublicApis } from "../public-api.js";

const apis = readPublicApis();
const remedy = "If the change is meant, run `npm run api`, and commit the result with a changeset";

describe.each(apis)("the API of $name", (api) => {
  test("is the one in its report", () => {
    const file = join(REPORTS, `${api.name}.md`);
    expect(reportOf(api), remedy).toBe(existsSync(file) ? readFileSync(file, "utf8") : "");
  });

  test("has TSDoc that an editor shows", () => {
    const exports = api.entries.flatMap((entry) => entry.exports);
    expect(exports.filter(({ documented }) => !documented).map(({ name }) => name)).toEqual([]);
  });

  test("has no `any`", () => {
    const declared = [...api.entries.flatMap((entry) => entry.exports), ...api.reached];
    expect(declared).not.toEqual([]);
    expect(declared.filter(({ hasAny }) => hasAny).map(({ text }) => text)).toEqual([]);
  });
});

test("no report outlives its package", () => {
  expect(readdirSync(REPORTS).sort(), remedy).toEqual(apis.map(({ name }) => `${name}.md`).sort());
});
