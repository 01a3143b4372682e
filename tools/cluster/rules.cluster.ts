// The other tests prove something about real clusters only if the sandbox's is as strict.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const refusalOf = (...args) => spawnSync("kubectl", args, { encoding: "utf8" }).stderr;

test("the sandbox's user has no more than the Role, in a namespace that enforces Pod Security baseline", () => {
  expect(refusalOf("get", "secrets")).toContain('"tester" cannot list resource "secrets"');
  expect(refusalOf("get", "pods", "--namespace=default")).toContain('"tester" cannot list resource "pods"');
  expect(refusalOf("run", "refused", "--image=busybox", "--privileged")).toContain('violates PodSecurity "baseline');
});
