// Skips those of core's tests that cannot apply to a cluster, each with its reason.
import { beforeEach } from "vitest";

/** For each reason, the beginnings of the names of the tests. */
const INAPPLICABLE = {};

beforeEach(({ task, skip }) => {
  if (!task.file.name.startsWith("packages/core/")) return;
  for (const [reason, names] of Object.entries(INAPPLICABLE))
    if (names.some((name) => task.name.startsWith(name))) skip(reason);
});
