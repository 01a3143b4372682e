import { flushSync } from "react-dom";
import type { Kind } from "../../catalog/catalog.ts";
import { copyOf, insert, move, newBlock, remove, replace } from "../../model/edits.ts";
import type { Action } from "../../model/history.ts";
import type { Block, Project } from "../../model/project.ts";
import type { Workspace } from "./workspace.ts";

/** Moves the focus to the selected block in the list, or to the first screen if there is none. */
export function focusBlock(): void {
  document.querySelector<HTMLElement>('.block[aria-current="true"], .welcome h2')?.focus();
}

/** Moves the focus to a field of the selected block, unfolding it if need be. */
export function focusField(key: string): void {
  const field = document.getElementById(`field-${key}`);
  field?.closest("details")?.setAttribute("open", "");
  field?.querySelector<HTMLElement>("input, textarea, select, button")?.focus();
}

/** What buttons and keys can do. */
export function commandsFor({ project, block, past, future, output, dispatch, open, say, setFormat }: Workspace) {
  // The page is drawn at once, so that the focus can follow.
  function apply(action: Action, news?: string): void {
    flushSync(() => {
      open(undefined);
      dispatch(action);
    });
    if (news) say(news);
    if (document.activeElement === document.body) focusBlock();
  }

  function show(next: Project, select: string | undefined, news: string): void {
    apply({ type: "edit", project: next, select }, news);
    focusBlock();
  }

  async function copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      say(`Copied ${what}.`);
    } catch {
      say(`The browser did not allow copying. Select ${what} and copy it yourself.`);
    }
  }

  return {
    show,
    copy,
    copyCode: () => copy(output.code, "the code"),
    undo: () => apply({ type: "undo" }, past.length > 0 ? "Undone." : "Nothing to undo."),
    redo: () => apply({ type: "redo" }, future.length > 0 ? "Redone." : "Nothing to redo."),
    /** Changes a block. Changes with the same `typing` in a row are one step to undo. */
    change: (next: Block, typing?: string) =>
      dispatch({ type: "edit", project: replace(project, next), typing: typing && `${next.id} ${typing}` }),
    select(id: string, field?: string) {
      apply({ type: "select", id });
      if (field) focusField(field);
    },
    /** Selects the block that many places further down, or the last one that way. */
    step(by: number) {
      const index = project.blocks.indexOf(block as Block) + by;
      const next = project.blocks[Math.max(0, Math.min(index, project.blocks.length - 1))];
      if (next) apply({ type: "select", id: next.id });
      focusBlock();
    },
    add(kind: Kind) {
      const added = newBlock(project, kind);
      if (kind.id === "custom") setFormat("module");
      show(insert(project, added, block?.id), added.id, `Added ${added.name}.`);
    },
    duplicate() {
      const twin = block && copyOf(project, block);
      if (twin) show(insert(project, twin, block.id), twin.id, `Added ${twin.name}.`);
    },
    move(by: 1 | -1) {
      if (!block) return;
      const moved = move(project, block, by);
      apply(
        { type: "edit", project: moved },
        `${block.name} is number ${moved.blocks.indexOf(block) + 1} of ${moved.blocks.length}.`,
      );
    },
    remove() {
      if (!block) return;
      const index = project.blocks.indexOf(block);
      const neighbour = project.blocks[index + 1] ?? project.blocks[index - 1];
      show(remove(project, block.id), neighbour?.id, `Removed ${block.name}. Undo brings it back.`);
    },
  };
}
