import { X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { fromFragment } from "../storage/link.ts";
import { savedText } from "../storage/local.ts";
import { Button } from "./button.tsx";
import { download } from "./download.ts";
import { commandsFor, focusBlock } from "./state/commands.ts";
import type { Report } from "./state/importing.ts";
import { useSaving } from "./state/saving.ts";
import { useWorkspace } from "./state/workspace.ts";

function Banner({ text, children }: { readonly text: string; readonly children?: ReactNode }): ReactNode {
  return (
    <div className="banner" role="alert">
      <p>{text}</p>
      <div className="actions">{children}</div>
    </div>
  );
}

/** Saves the work, and speaks up when it cannot. */
export function SavingBanner(): ReactNode {
  const { obstacle, overwrite } = useSaving(useWorkspace());
  if (!obstacle) return null;
  if (obstacle.type === "refused")
    return (
      <Banner text="This browser refuses to save your work, so a reload would lose it. Keep the code or a share link." />
    );
  return (
    <Banner
      text={`Your saved work ${obstacle.problem}. It is left as it is, and new changes are not saved until you replace it.`}
    >
      <Button onClick={() => download("formula-builder.json", savedText() ?? "")}>Download it</Button>
      <Button onClick={overwrite}>Replace it</Button>
    </Banner>
  );
}

/** Opens the project in a share link, and asks first if that would replace the user's own. */
export function LinkBanner(): ReactNode {
  const workspace = useWorkspace();
  const [link, setLink] = useState(() => fromFragment(location.hash));
  const own = workspace.project.blocks.length;

  // Left in the address, the link would be opened again at each reload.
  function close(): void {
    history.replaceState(null, "", location.pathname + location.search);
    setLink(undefined);
  }

  useEffect(() => {
    if (link?.project && own === 0) {
      workspace.dispatch({ type: "edit", project: link.project });
      close();
    }
    const onChange = (): void => setLink(fromFragment(location.hash));
    window.addEventListener("hashchange", onChange);
    return () => window.removeEventListener("hashchange", onChange);
  });

  if (!link || (link.project && own === 0)) return null;
  const { project, problem } = link;
  if (!project) {
    return (
      <Banner text={`This link ${problem}, so it was not opened.`}>
        <Button onClick={close}>Dismiss</Button>
      </Banner>
    );
  }
  const accept = (): void => {
    close();
    commandsFor(workspace).show(project, undefined, "Opened the shared project.");
  };
  return (
    <Banner text="This link holds a shared project. Opening it replaces your own blocks.">
      <Button look="primary" onClick={accept}>
        Open it
      </Button>
      <Button onClick={close}>Keep mine</Button>
    </Banner>
  );
}

/** What an import has left out or changed. */
export function ImportReport({
  report,
  dismiss,
}: {
  readonly report: Report;
  readonly dismiss: () => void;
}): ReactNode {
  const { summary, notes } = report;
  function close(): void {
    dismiss();
    focusBlock();
  }
  return (
    <section className="card report" aria-label="Import report">
      <div className="card-head">
        <h2>{summary}</h2>
        <Button icon={X} label="Close the report" onClick={close} />
      </div>
      {notes.length === 0 ? (
        <p className="hint">Everything was carried over.</p>
      ) : (
        <details open>
          <summary>Left out or changed ({notes.length})</summary>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
          <ul tabIndex={0} aria-label="Left out or changed">
            {notes.map(({ line, subject, text }) => (
              <li key={`${line} ${subject} ${text}`}>
                <small>{line && `Line ${line}`}</small>{" "}
                <span>
                  <code>{subject}</code> {text}
                </span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
