import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../commands/workspace.js";
import { packagesIn } from "../packages.js";

const [manager] = JSON.parse(readFileSync(join(root, ".github/renovate.json"), "utf8")).customManagers;

/** The images that the rule finds in a file. */
function found(path) {
  if (!manager.managerFilePatterns.some((pattern) => new RegExp(pattern.slice(1, -1)).test(path))) return [];
  const text = readFileSync(join(root, path), "utf8");
  return manager.matchStrings
    .flatMap((pattern) => [...text.matchAll(new RegExp(pattern, "g"))])
    .map(({ groups }) => `${groups.depName}:${groups.currentValue}`);
}

// Embedded Postgres runs no container.
const withImages = packagesIn("formulas").filter(({ name }) => name !== "postgres-embedded");

test.each(withImages.map(({ name }) => `formulas/${name}/src/image.ts`))(
  "Renovate finds the tags in %s",
  async (path) => {
    const images = Object.values(await import(join(root, path))).filter((value) => typeof value === "string");
    expect(images).not.toEqual([]);
    expect(found(path).sort()).toEqual(images.sort());
  },
);

test("Renovate finds the relay's tag", async () => {
  const path = "packages/core/src/container/host-ports/relay.ts";
  expect(found(path)).toEqual([(await import(join(root, path))).RELAY_IMAGE]);
});
