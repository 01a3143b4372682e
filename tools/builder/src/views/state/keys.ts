import { useEffect, useRef } from "react";
import { commandsFor, focusBlock, focusField } from "./commands.ts";
import type { Workspace } from "./workspace.ts";

/** The keys of Vim mode, as the help lists them. */
export const vimKeys: readonly (readonly [keys: readonly string[], action: string])[] = [
  [["j", "k"], "Next or previous block"],
  [["gg", "G"], "First or last block"],
  [["J", "K"], "Move the block down or up"],
  [["i"], "Edit the block"],
  [["Esc"], "Leave the field"],
  [["o"], "Add a block"],
  [["p"], "Duplicate the block"],
  [["dd"], "Remove the block"],
  [["u", "Ctrl+R"], "Undo or redo"],
  [["y"], "Copy the code"],
  [["?"], "Show these keys"],
];

/** Whether keys pressed on this element are meant for it. */
export function takesText(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches("textarea, select, input:not([type=checkbox])");
}

function vimActions(workspace: Workspace): Map<string, () => unknown> {
  const commands = commandsFor(workspace);
  return new Map(
    Object.entries({
      j: () => commands.step(1),
      k: () => commands.step(-1),
      gg: () => commands.step(-Infinity),
      G: () => commands.step(Infinity),
      J: () => commands.move(1),
      K: () => commands.move(-1),
      i: () => focusField("#name"),
      o: () => workspace.open("palette"),
      p: commands.duplicate,
      dd: commands.remove,
      u: commands.undo,
      "Ctrl+r": commands.redo,
      y: commands.copyCode,
      "?": () => workspace.open("keys"),
    }),
  );
}

/** Listens to the keys of the whole page. */
export function useKeys(workspace: Workspace, vim: boolean, toggleVim: () => void): void {
  const previous = useRef("");

  function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
    const key = event.ctrlKey ? `Ctrl+${event.key.toLowerCase()}` : event.key;
    const sequence = previous.current + key;
    previous.current = "";
    // AltGr arrives as Ctrl and Alt.
    if (event.altKey || event.isComposing) return undefined;
    if (key === "Ctrl+g") return toggleVim;
    if (workspace.dialog) return undefined;
    if (vim && key === "Escape") return focusBlock;
    if (takesText(event.target)) return undefined;
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z")
      return commandsFor(workspace)[event.shiftKey ? "redo" : "undo"];
    if (!vim || event.metaKey || (event.ctrlKey && event.shiftKey)) return undefined;
    const actions = vimActions(workspace);
    const action = actions.get(sequence) ?? actions.get(key);
    // A held key must not remove block after block.
    if (!action && !event.repeat) previous.current = key;
    return action;
  }

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const action = actionFor(event);
      if (action) event.preventDefault();
      action?.();
    }
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  });
}
