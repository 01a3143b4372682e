import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { customBlock } from "../code/generate.ts";
import { type Example, examples } from "../model/examples.ts";
import { Button } from "./button.tsx";
import { Palette } from "./palette.tsx";
import { commandsFor } from "./state/commands.ts";
import { useWorkspace } from "./state/workspace.ts";
import { Tile } from "./tile.tsx";

/** The first screen. */
export function Welcome(): ReactNode {
  const workspace = useWorkspace();
  const offered = examples.filter(({ project }) => project.blocks.every(({ kind }) => workspace.catalog.has(kind)));

  function start({ title, project }: Example): void {
    workspace.setFormat(customBlock(project) ? "module" : project.network ? "script" : "vitest");
    commandsFor(workspace).show(project, undefined, `Opened "${title}".`);
  }

  return (
    <div className="welcome">
      <div className="welcome-page">
        <h2 tabIndex={-1}>
          Blocks in, <em>working TypeScript</em> out.
        </h2>
        <p className="lead">
          Pick the databases, brokers and containers that your tests need, and copy the code that starts them and cleans
          up afterwards.
        </p>
        <h3>Start from an example</h3>
        <div className="examples">
          {offered.map((example) => (
            <button type="button" className="example" key={example.title} onClick={() => start(example)}>
              <span className="tiles">
                {example.project.blocks.map(({ id, kind }) => (
                  <Tile key={id} kind={kind} />
                ))}
              </span>
              <strong>{example.title}</strong> <span>{example.summary}</span>
            </button>
          ))}
        </div>
        <h3>Or from one block</h3>
        <Palette />
        <div className="drop">
          <p>
            <strong>Have a compose file or a Dockerfile?</strong> Drop or paste it on this page. It never leaves your
            browser.
          </p>
          <Button icon={Upload} onClick={() => workspace.open("import")}>
            Import a file
          </Button>
        </div>
      </div>
    </div>
  );
}
