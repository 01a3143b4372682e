import { Code, Plus } from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import type { Catalog } from "../catalog/catalog.ts";
import { parseImage } from "../model/image.ts";
import { isLinked, isStack } from "../model/order.ts";
import { type Block, textOf } from "../model/project.ts";
import { Button } from "./button.tsx";
import { ProblemIcon } from "./problems.tsx";
import { commandsFor } from "./state/commands.ts";
import { useWorkspace } from "./state/workspace.ts";
import { Tile } from "./tile.tsx";

/** What a block runs, in a few words. */
export function captionOf(catalog: Catalog, block: Block): string {
  const service = catalog.get(block.kind)?.service;
  const source = textOf(block, "source");
  if (block.kind === "dockerfile" || source === "build") return textOf(block, "build.file") || "Dockerfile";
  if (!service || source === "image") return textOf(block, "image") || block.kind;
  const version = textOf(block, "version") || parseImage(service.image ?? "")?.tag;
  return version ? `${service.name} ${version}` : service.name;
}

export function BlockList(): ReactNode {
  const workspace = useWorkspace();
  const { catalog, project, selected, problems, dispatch, open } = workspace;
  const commands = commandsFor(workspace);
  const linked = isLinked(project);

  function onKeyDown(event: KeyboardEvent): void {
    const by = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" && -1;
    if (!by && event.key !== "Delete") return;
    event.preventDefault();
    if (!by) commands.remove();
    else if (event.altKey) commands.move(by);
    else commands.step(by);
  }

  return (
    <section className="sidebar" aria-labelledby="blocks-title">
      <h2 id="blocks-title" className="eyebrow">
        Blocks
      </h2>
      <ol>
        {project.blocks.map((block) => (
          <li key={block.id}>
            <button
              type="button"
              className="entry block"
              aria-current={block.id === selected}
              tabIndex={block.id === selected ? 0 : -1}
              onKeyDown={onKeyDown}
              onClick={() => commands.select(block.id)}
            >
              <Tile kind={block.kind} />
              <span className="titles">
                <strong>{block.name || "Unnamed"}</strong> <small>{captionOf(catalog, block)}</small>
              </span>
              <ProblemIcon problems={problems.filter((problem) => problem.block === block.id)} />
            </button>
          </li>
        ))}
      </ol>
      <Button icon={Plus} onClick={() => open("palette")}>
        Add block
      </Button>
      <div className="skip">
        <Button icon={Code} onClick={() => document.getElementById("code")?.focus()}>
          Go to the code
        </Button>
      </div>
      <div className="network">
        <label className="switch">
          <input
            type="checkbox"
            checked={isStack(project)}
            disabled={linked}
            aria-describedby="network-hint"
            onChange={({ target }) => dispatch({ type: "edit", project: { ...project, network: target.checked } })}
          />
          Shared network
        </label>
        <p className="hint" id="network-hint">
          {linked
            ? "On, because one block depends on another."
            : "Makes a stack, in which the blocks reach each other by name."}
        </p>
      </div>
    </section>
  );
}
