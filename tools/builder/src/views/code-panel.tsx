import { Copy, Download } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useMemo } from "react";
import { customBlock, type Format, formats } from "../code/generate.ts";
import { highlight } from "../code/highlight.ts";
import { Button } from "./button.tsx";
import { download } from "./download.ts";
import { ProblemList } from "./problems.tsx";
import { commandsFor } from "./state/commands.ts";
import { useWorkspace } from "./state/workspace.ts";

export function CodePanel(): ReactNode {
  const workspace = useWorkspace();
  const { project, format, setFormat, output } = workspace;
  const offered = (Object.keys(formats) as Format[]).filter((one) => one !== "module" || customBlock(project));
  const tokens = useMemo(() => highlight(output.code), [output.code]);

  function onKeyDown({ key }: KeyboardEvent): void {
    const by = key === "ArrowRight" ? 1 : key === "ArrowLeft" && -1;
    const next = by && offered.at((offered.indexOf(format) + by) % offered.length);
    if (!next) return;
    setFormat(next);
    document.getElementById(`tab-${next}`)?.focus();
  }

  return (
    <section className="code-panel" aria-label="Generated code">
      <div className="code-head">
        <div role="tablist" aria-label="Kind of file" onKeyDown={onKeyDown}>
          {offered.map((one) => (
            <button
              type="button"
              role="tab"
              key={one}
              id={`tab-${one}`}
              aria-selected={one === format}
              aria-controls="code"
              tabIndex={one === format ? 0 : -1}
              onClick={() => setFormat(one)}
            >
              {formats[one]}
            </button>
          ))}
        </div>
        <div className="actions">
          <Button
            icon={Download}
            label={`Download ${output.file}`}
            onClick={() => download(output.file, output.code)}
          />
          <Button icon={Copy} look="primary" onClick={commandsFor(workspace).copyCode}>
            Copy
          </Button>
        </div>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <div id="code" role="tabpanel" aria-labelledby={`tab-${format}`} tabIndex={0}>
        <p className="file">{output.file}</p>
        <pre>
          <code>
            {tokens.map(({ text, type, at }) =>
              type ? (
                <span key={at} className={type}>
                  {text}
                </span>
              ) : (
                text
              ),
            )}
          </code>
        </pre>
      </div>
      <div className="commands">
        <Command name="Install" command={output.install} />
        {output.run && <Command name="Run" command={output.run} />}
      </div>
      <ProblemList />
    </section>
  );
}

function Command({ name, command }: { readonly name: string; readonly command: string }): ReactNode {
  const { copy } = commandsFor(useWorkspace());
  const what = `the ${name.toLowerCase()} command`;
  return (
    <div className="command">
      <span className="eyebrow">{name}</span>
      <code>{command}</code>
      <Button icon={Copy} label={`Copy ${what}`} onClick={() => copy(command, what)} />
    </div>
  );
}
