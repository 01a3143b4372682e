import { useEffect, useRef, useState } from "react";
import { load, type Obstacle, projectKey, save } from "../../storage/local.ts";
import type { Workspace } from "./workspace.ts";

function unreadable(): Obstacle | undefined {
  const { problem } = load();
  return problem ? { type: "unreadable", problem } : undefined;
}

/** Saves each change, and follows what other tabs save. Gives what stands in the way, and a way to overrule it. */
export function useSaving({ project, dispatch }: Workspace): { obstacle?: Obstacle; overwrite(): void } {
  const [obstacle, setObstacle] = useState(unreadable);
  const stored = useRef(project);

  useEffect(() => {
    if (project === stored.current) return;
    stored.current = project;
    setObstacle(save(project));
  }, [project]);

  useEffect(() => {
    function onStorage({ key, newValue }: StorageEvent): void {
      if (key !== projectKey || newValue === null) return;
      const { project: theirs } = load();
      setObstacle(unreadable());
      if (!theirs) return;
      stored.current = theirs;
      dispatch({ type: "edit", project: theirs, typing: "another tab" });
    }
    window.addEventListener("storage", onStorage);
    return () => window.removeEventListener("storage", onStorage);
  }, [dispatch]);

  return { obstacle, overwrite: () => setObstacle(save(project, true)) };
}
