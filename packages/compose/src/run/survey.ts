import type { Inspection } from "@formulas/core";
import type { Engine } from "@formulas/core/toolkit";

export const PROJECT_LABEL = "com.docker.compose.project";

/** A container of a project's service. */
export interface Member {
  readonly service: string;
  readonly inspection: Inspection;
}

/** The containers of a project, by service and replica, without those of `docker compose run`. */
export async function membersOf(engine: Engine, project: string): Promise<Member[]> {
  const found = await engine.list(PROJECT_LABEL, project);
  const numberOf = ({ labels }: (typeof found)[number]): number =>
    Number(labels["com.docker.compose.container-number"]);
  const members = await Promise.all(
    found
      .filter(({ kind, labels }) => kind === "container" && labels["com.docker.compose.oneoff"] !== "True")
      .sort((a, b) => numberOf(a) - numberOf(b))
      .map(async ({ id, labels }) => {
        const service = labels["com.docker.compose.service"];
        const inspection = await engine.inspect(id);
        return service && inspection ? [{ service, inspection }] : [];
      }),
  );
  return members.flat();
}

/** Whether a container has run, and ended with 0. */
export function hasSucceeded({ State }: Inspection): boolean {
  return State.Status === "exited" && State.ExitCode === 0;
}
