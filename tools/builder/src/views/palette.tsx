import type { KeyboardEvent, ReactNode } from "react";
import { commandsFor } from "./state/commands.ts";
import { useWorkspace } from "./state/workspace.ts";
import { Tile } from "./tile.tsx";

/** A button for each kind of block. */
export function Palette(): ReactNode {
  const workspace = useWorkspace();

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { nextElementSibling: next, previousElementSibling: previous } = event.currentTarget;
    const target = /^(j|ArrowDown|ArrowRight)$/.test(event.key)
      ? next
      : /^(k|ArrowUp|ArrowLeft)$/.test(event.key) && previous;
    if (!(target instanceof HTMLElement) || !workspace.dialog) return;
    event.preventDefault();
    target.focus();
  }

  return (
    <div className="palette">
      {[...workspace.catalog.values()].map((kind) => (
        <button
          type="button"
          className="entry"
          key={kind.id}
          onKeyDown={onKeyDown}
          onClick={() => commandsFor(workspace).add(kind)}
        >
          <Tile kind={kind.id} />
          <span className="titles">
            <strong>{kind.id}</strong> <small>{kind.summary}</small>
          </span>
        </button>
      ))}
    </div>
  );
}
