import { resolve, sep } from "node:path";
import type { TestProject } from "vitest/node";

/** Reruns a project's tests when a file is edited, added or removed at or below the paths last given to `watch`. */
export function rerunOnEdits(project: TestProject, onEdit?: () => void): { watch(paths: readonly string[]): void } {
  const { vitest } = project;
  let watched: readonly string[] = [];
  vitest.vite.watcher.on("all", (_event, changed) => {
    const file = resolve(changed);
    if (!watched.some((path) => file === path || file.startsWith(path + sep))) return;
    onEdit?.();
    // The root's global set-up serves all projects.
    const isAffected = (other: TestProject): boolean => other === project || project === vitest.getRootProject();
    for (const { moduleId, project: other } of vitest.state.getTestModules()) {
      if (isAffected(other)) vitest.watcher.onFileChange(moduleId);
    }
  });
  return {
    watch(paths) {
      // Vite watches the root already, and to add a path again would report its files as new.
      const root = resolve(vitest.vite.config.root) + sep;
      vitest.vite.watcher.add(paths.filter((path) => !path.startsWith(root) && !watched.includes(path)));
      watched = paths;
    },
  };
}
