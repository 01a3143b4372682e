// A global set-up, which is the only way for a plug-in beside `projects` to learn of them.
import type { TestProject } from "vitest/node";

export default async function setup(project: TestProject): Promise<void> {
  if (project !== project.vitest.getRootProject()) return;
  await project.vite.config.plugins.find(({ name }) => name === "formulas")?.api.adoptProjects(project);
}
