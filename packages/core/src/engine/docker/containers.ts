import { reasonOf } from "../../base/errors/wrapping.ts";
import type { Containers } from "../engine.ts";
import { parseReference, repositoryOf } from "../image-names/reference.ts";
import type { Client } from "./client.ts";
import { createRequest, toEnvList } from "./create-request.ts";
import { portTaken } from "./remedies.ts";
import { toState } from "./state.ts";

/** How long a busy Docker may stay silent over a creation or start, and over a copy, in ms. */
const SLOW = 120_000;
const COPYING = 600_000;

/** Docker's containers. */
export function dockerContainers({ call, stream }: Client): Containers {
  const state: Containers["state"] = async (id, options) => toState(await call("inspectContainer", { id }, options));
  return {
    state,
    identify: createRequest,
    async create(spec, ownerLabels) {
      const request = createRequest(spec);
      // After `raw`, which must not be able to take them off.
      const body = { ...request, Labels: { ...request.Labels, ...ownerLabels } };
      return call("createContainer", { name: spec.name, platform: spec.platform, body }, { idleTimeout: SLOW });
    },
    async start(id, { fixedPorts, ...options } = {}) {
      // Docker may choose a "free" port that a process of its machine has, and chooses anew at the next try.
      for (let triesLeft = fixedPorts ? 0 : 3; ; triesLeft--) {
        try {
          return await call("startContainer", { id }, { idleTimeout: SLOW, ...options });
        } catch (error) {
          if (triesLeft === 0 || !portTaken.test(reasonOf(error))) throw error;
        }
      }
    },
    stop: (id, grace) =>
      call("stopContainer", { id, seconds: Math.ceil(grace / 1000) }, { idleTimeout: grace + 60_000 }),
    signal: (id, signal, options) => call("signalContainer", { id, signal }, options),
    setPaused: (id, paused) => call("pauseContainer", { id, paused }),
    checkHealth: (id) => call("promptHealthcheck", { id }).then(() => state(id)),
    waitForExit: (id, options) => call("waitContainer", { id }, { idleTimeout: 0, ...options }),
    exec: (id, command, options) => stream("exec", { ...command, id, env: toEnvList(command.env) }, options),
    logs({ id, tty }, { sinceTime, ...query }, options) {
      const since = sinceTime === undefined ? query.since : `${(Math.max(sinceTime, 0) / 1000).toFixed(3)}000000`;
      return stream("logs", { id, tty, ...query, since }, { idleTimeout: query.follow ? 0 : 60_000, ...options });
    },
    // Not the time of a log's last line, which Podman gives in whole seconds only.
    logPosition: () => call("engineTime", {}),
    upload: (id, entries, options) => call("upload", { id, entries }, { idleTimeout: COPYING, ...options }),
    download: (id, path) => stream("download", { id, path }, { idleTimeout: COPYING }),
    async commit(id, name, blankLabels) {
      const tag = parseReference(name)?.tag ?? "latest";
      await call("commitContainer", { id, repo: repositoryOf(name), tag, blankLabels }, { idleTimeout: COPYING });
      return (await call("inspectImage", { image: name })).id;
    },
  };
}
