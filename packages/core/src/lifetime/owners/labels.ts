// The labels that say whose a container, network or volume is. Later versions read them: see docs/stored-formats.md.

import { statePath } from "../../base/state/home.ts";
import type { Engine, Labels } from "../../engine/engine.ts";
import { digest } from "../../formula/identity.ts";

/** The owner: a process's stamp, `share-…` or `job-…`. */
export const OWNER_LABEL = "formulas.owner";

/** Stands in place of an owner on what `FORMULAS_KEEP` leaves running. */
export const KEEP_LABEL = "formulas.keep";

/** What is meant to outlive its process, a warm start or a kept thing, names that process and its state folder. */
export const MAKER_LABEL = "formulas.maker";
export const HOME_LABEL = "formulas.home";

/** The container that the maker ran in, as `<id>@<start in ms>`. Several are joined by commas. */
const JOB_LABEL = "formulas.job";

/** The label for all that this process makes on an engine, if it runs in one of that engine's containers. */
export function jobLabels({ job }: Engine): Labels {
  const containers = job?.containers.map(({ id, startedAt }) => `${id}@${Date.parse(startedAt)}`);
  return containers ? { [JOB_LABEL]: containers.join(",") } : {};
}

/** The containers of the job that these labels name, if they name one. */
export function jobIn(labels: Labels): { id: string; started: number }[] | undefined {
  const parts = labels[JOB_LABEL]?.split(",").map((part) => /^(\w+)@(\d+)$/.exec(part));
  if (!parts?.every((part) => part !== null)) return undefined;
  return parts.map(([, id = "", started]) => ({ id, started: Number(started) }));
}

/** Our state folder, by a path that is the same for all jobs that have it mounted. */
export function homeLabel({ job }: Engine): string {
  return job?.lastingPath(statePath()) ?? statePath();
}

/** The labels of something that is meant to outlive the process with this stamp. */
export function makerLabels(engine: Engine, stamp: string): Labels {
  return { [HOME_LABEL]: homeLabel(engine), [MAKER_LABEL]: stamp, ...jobLabels(engine) };
}

/** For something that only a record in the state folder leads to: if that folder goes with a job, the job owns it. */
export function ownerOfRecorded(engine: Engine): Labels {
  const { job } = engine;
  return job && !job.lastingPath(statePath()) ? { [OWNER_LABEL]: `job-${digest(job.containers)}` } : {};
}

/** How many ms a container gets to stop by itself before it is removed by its labels. */
export const STOP_TIMEOUT_LABEL = "formulas.stop-timeout";
