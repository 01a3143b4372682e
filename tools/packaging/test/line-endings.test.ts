import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../commands/workspace.js";
import { describeUnless } from "../../testing/index.ts";

describeUnless(!existsSync(join(root, ".git")) && "this is no clone", "a clone with core.autocrlf=true", () => {
  test.each(["package.json", "tools/sandbox/run", "packages/core/src/index.ts"])("gets %s with LF", (file) => {
    const args = ["-c", "core.autocrlf=true", "cat-file", "--filters", `HEAD:${file}`];
    expect(execFileSync("git", args, { cwd: root, encoding: "utf8" })).toMatch(/^[^\r]+\n$/);
  });
});
