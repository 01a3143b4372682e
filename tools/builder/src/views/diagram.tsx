import type { ReactNode } from "react";
import { needsOf, wavesOf } from "../model/order.ts";
import { type Block, rowsOf } from "../model/project.ts";
import { captionOf } from "./block-list.tsx";
import { commandsFor } from "./state/commands.ts";
import { useWorkspace } from "./state/workspace.ts";
import { Tile } from "./tile.tsx";

const node = { width: 142, height: 48 };
const gap = { x: 36, y: 14 };
const margin = 14;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The stack from left to right, in the order in which it starts. */
export function Diagram(): ReactNode {
  const workspace = useWorkspace();
  const { catalog, project, selected } = workspace;
  const waves = wavesOf(project);
  const column = new Map(waves.flatMap((wave, index) => wave.map((block) => [block, index] as const)));
  const edges = project.blocks.flatMap((to) =>
    needsOf(project, to).map((from) => ({ from, to, span: Number(column.get(to)) - Number(column.get(from)) })),
  );

  const rows = Math.max(...waves.map((wave) => wave.length));
  const floor = margin + rows * (node.height + gap.y);
  const size = {
    width: waves.length * (node.width + gap.x) - gap.x + 2 * margin,
    height: floor + (edges.some(({ span }) => span !== 1) ? margin : 0),
  };

  function placeOf(block: Block): Point {
    const index = column.get(block) ?? 0;
    const wave = waves[index] ?? [];
    return {
      x: margin + index * (node.width + gap.x),
      y: margin + (wave.indexOf(block) + (rows - wave.length) / 2) * (node.height + gap.y),
    };
  }

  return (
    <section className="card diagram" aria-labelledby="stack-title">
      <div className="card-head">
        <h2 id="stack-title" className="eyebrow">
          Stack
        </h2>
        <p className="legend" aria-hidden>
          <span className="solid">gives a variable</span>
          <span className="dashed">starts before</span>
        </p>
      </div>
      <div className="scroller">
        <div className="graph" style={size}>
          <svg {...size} aria-hidden="true">
            <marker id="arrow" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto">
              <path d="M0 0 8 4 0 8z" />
            </marker>
            {edges.map(({ from, to, span }) => {
              const passes = rowsOf(to, "container.env").some((row) => row.from === from.id);
              const look = `edge ${passes ? "" : "dashed"} ${span < 1 ? "cycle" : ""}`;
              return (
                <path
                  key={`${from.id} ${to.id}`}
                  className={look}
                  d={route(placeOf(from), placeOf(to), span === 1 ? undefined : floor)}
                  markerEnd="url(#arrow)"
                />
              );
            })}
          </svg>
          {waves.flat().map((block) => {
            const { x, y } = placeOf(block);
            const needs = needsOf(project, block).map(({ name }) => name);
            return (
              <button
                type="button"
                key={block.id}
                className="entry node"
                aria-current={block.id === selected}
                style={{ ...node, left: x, top: y }}
                onClick={() => commandsFor(workspace).select(block.id)}
              >
                <Tile kind={block.kind} />
                <span className="titles">
                  <strong>{block.name || "Unnamed"}</strong> <small>{captionOf(catalog, block)}</small>
                </span>
                <span className="unseen">
                  {needs.length > 0 ? `starts after ${needs.join(" and ")}` : "starts first"}
                </span>
              </button>
            );
          })}
        </div>
      </div>
    </section>
  );
}

/** A curve from one node's right side to another's left. With `floor`, it goes round below the nodes between them. */
function route(from: Point, to: Point, floor?: number): string {
  const start = { x: from.x + node.width, y: from.y + node.height / 2 };
  const end = { x: to.x - 2, y: to.y + node.height / 2 };
  const curve = (a: Point, b: Point): string => `C${(a.x + b.x) / 2} ${a.y} ${(a.x + b.x) / 2} ${b.y} ${b.x} ${b.y}`;
  if (floor === undefined) return `M${start.x} ${start.y}${curve(start, end)}`;
  if (end.x < start.x) return `M${start.x} ${start.y}h8V${floor}H${end.x - 10}V${end.y}H${end.x}`;
  const [down, up] = [
    { x: start.x + gap.x, y: floor },
    { x: end.x - gap.x, y: floor },
  ];
  return `M${start.x} ${start.y}${curve(start, down)}H${up.x}${curve(up, end)}`;
}
