import type { Container, Inspection, Scope } from "@formulas/core";
import { after, controlOf } from "@formulas/core/toolkit";

/** Whether the engine starts this container again when it crashes. */
export function restartsItself({ HostConfig }: Inspection): boolean {
  const { Name = "" } = (HostConfig.RestartPolicy ?? {}) as { Name?: string };
  return Name !== "" && Name !== "no";
}

/** Keeps `port()` right when the engine restarts a container, which changes its host ports. It holds no process alive. */
export function followRestarts(scope: Scope, container: Container): void {
  const control = controlOf(container);
  if (!restartsItself(control.inspection())) return;
  const watching = new AbortController();
  const options = { signal: watching.signal, background: true };
  const target = { id: container.id };
  scope.defer(() => watching.abort());

  async function follow(): Promise<void> {
    for (;;) {
      // The limit catches a restart that came between two looks.
      await control.engine.call("waitContainer", target, { ...options, patience: 2000 }).catch(() => {});
      let { State } = await control.engine.call("inspectContainer", target, options);
      for (
        ;
        !State.Running || State.Status === "restarting";
        { State } = await control.engine.call("inspectContainer", target, options)
      ) {
        await new Promise<void>((resolve) => after(State.Running ? 20 : 500, resolve));
      }
      if (State.StartedAt !== control.inspection().State.StartedAt) await control.refresh(watching.signal);
    }
  }
  // It ends with the scope, the container or the engine.
  follow().catch(() => {});
}
