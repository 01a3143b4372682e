// Skips those of core's tests that cannot apply to a cluster, each with its reason.
import { beforeEach } from "vitest";

/** For each reason, the beginnings of the names of the tests. */
const INAPPLICABLE = {
  "a pod cannot be paused, restarted or committed": [
    "pause() freezes it",
    "restart() waits again",
    "after a restart, only new lines count",
    "halts with its files kept",
    "is committed to an image",
    "has its commit removed",
  ],
  "a pod has no binds, ulimits or `raw`": ["has its ulimits", "publishes ranges of ports"],
  "a pod has no named volumes": ["a named volume is removed", "after a body that throws"],
  "a pod has no files before its start": ["runs beforeStart"],
  "a cluster chooses its pods' addresses": ["gets a fixed address"],
  "a forward carries no UDP": ["a UDP port is published"],
  "Pod Security baseline forbids privileges and the host's network": [
    "entrypoint, user, privileged",
    "wait.http speaks TLS",
  ],
  "a forward reaches a server on the pod's loopback": ["a server on the container's loopback"],
  "it looks at how Docker in particular is asked, or asks Docker itself": [
    "is joined without the engine's thread",
    "after a name that is taken",
    "FORMULAS_KEEP leaves it running",
  ],
  "on a cluster the lease does the sweep's work": ["after owner and guard are both killed"],
};

beforeEach(({ task, skip }) => {
  if (!task.file.name.startsWith("packages/core/")) return;
  for (const [reason, names] of Object.entries(INAPPLICABLE))
    if (names.some((name) => task.name.startsWith(name))) skip(reason);
});
