import type { Project } from "./project.ts";

/** A project, and the block that was selected in it. */
export interface Moment {
  readonly project: Project;
  readonly selected?: string;
}

/** The present, with what undo and redo lead to. */
export interface History extends Moment {
  readonly past: readonly Moment[];
  readonly future: readonly Moment[];
  /** The field of the last edit. More typing in it belongs to the same step. */
  readonly typing?: string;
}

export type Action =
  | { readonly type: "edit"; readonly project: Project; readonly select?: string; readonly typing?: string }
  | { readonly type: "select"; readonly id: string }
  | { readonly type: "undo" | "redo" };

const depth = 200;

/** A history with nothing to undo. */
export function begin(project: Project): History {
  return { project, selected: project.blocks[0]?.id, past: [], future: [] };
}

/** The history after an action. */
export function advance(history: History, action: Action): History {
  const { project, selected, past, future } = history;
  const present = { project, selected };
  switch (action.type) {
    case "select":
      return { ...history, selected: action.id, typing: undefined };
    case "undo": {
      const last = past.at(-1);
      return last ? { ...last, past: past.slice(0, -1), future: [present, ...future] } : history;
    }
    case "redo":
      return future[0] ? { ...future[0], past: [...past, present], future: future.slice(1) } : history;
    case "edit": {
      if (action.project === project) return history;
      const { blocks } = action.project;
      const goesOn = action.typing !== undefined && action.typing === history.typing;
      return {
        project: action.project,
        selected: (blocks.find(({ id }) => id === (action.select ?? selected)) ?? blocks[0])?.id,
        past: goesOn ? past : [...past, present].slice(-depth),
        future: [],
        typing: action.typing,
      };
    }
  }
}
