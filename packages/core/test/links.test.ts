import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { container } from "@formulas/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeOnEngine, folder } from "../../../tools/testing/index.ts";
import { idle } from "./busybox.ts";

describeOnEngine("links in a copied folder", () => {
  test("what lies outside arrives, links inside stay links, and the rest is reported", async () => {
    const root = folder({ "app/own.txt": "own", "store/file.txt": "file", "store/pkg/lib/index.js": "pkg" });
    const links = {
      "app/relative": "../store/file.txt",
      "app/absolute": join(root, "store/pkg"),
      "app/again": "../store/pkg",
      "app/inside": "own.txt",
      "app/inside-absolute": join(root, "app/own.txt"),
      "app/roundabout": "../app/own.txt",
      "app/chain": "relative",
      "app/self": ".",
      "app/log": "/dev/stdout",
      "app/above": "..",
      "app/dangling": "../absent",
      "app/loop": "loop",
      "store/pkg/lib/cycle": "..",
      "store/pkg/back": "../../app",
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));
    const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => stderr.mockRestore());

    await container({ ...idle, files: [{ source: join(root, "app"), target: "/srv/site" }] }).use(async (c) => {
      const each = async (program, names) =>
        (await c.exec(["sh", "-c", `cd /srv/site; for f; do echo $(${program} $f); done`, "-", ...names])).stdout;
      const files = ["relative", "chain", "again/lib/cycle/lib/index.js", "absolute/back/self/own.txt"];
      expect(await each("cat", files)).toBe("file\nfile\npkg\nown\n");
      expect(await each("readlink", ["inside", "inside-absolute", "roundabout", "log", "dangling"])).toBe(
        "own.txt\nown.txt\nown.txt\n/dev/stdout\n../absent\n",
      );
    });
    const reported = stderr.mock.calls.map(([line]) => /the link \S+\/app\/(\w+) /.exec(line)?.[1]);
    expect(reported).toEqual(["above", "dangling", "loop"]);
  });

  test("a share follows the contents behind a link", async () => {
    const root = folder({ "app/own.txt": "", "store/file.txt": "one" });
    symlinkSync("../store", join(root, "app/store"));
    const formula = container({
      ...idle,
      files: [{ source: join(root, "app"), target: "/app" }],
      shared: { linger: 0 },
    });
    await formula.use(async (first) => {
      expect(await formula.use(({ id }) => id)).toBe(first.id);
      writeFileSync(join(root, "store/file.txt"), "two");
      expect(String(await formula.use((c) => c.copyFrom("/app/store/file.txt")))).toBe("two");
    });
  });
});
