import { Copy } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { toFragment } from "../../storage/link.ts";
import { Button } from "../button.tsx";
import { commandsFor } from "../state/commands.ts";
import { useWorkspace } from "../state/workspace.ts";
import { Dialog } from "./dialog.tsx";

export function ShareDialog(): ReactNode {
  const workspace = useWorkspace();
  const { catalog, project, message } = workspace;
  const { fragment, withheld } = useMemo(() => toFragment(catalog, project), [catalog, project]);
  const link = location.origin + location.pathname + fragment;
  return (
    <Dialog title="Share a link">
      <p className="hint">The link holds your blocks without their passwords. Nothing is uploaded.</p>
      <div className="share">
        <input readOnly aria-label="Link" value={link} onFocus={({ target }) => target.select()} />
        <Button icon={Copy} look="primary" onClick={() => commandsFor(workspace).copy(link, "the link")}>
          Copy link
        </Button>
      </div>
      {withheld.length > 0 && (
        <div>
          <h3 className="label">Passwords are left out of</h3>
          <ul className="withheld">
            {withheld.map((field) => (
              <li key={field}>{field}</li>
            ))}
          </ul>
        </div>
      )}
      <p className="hint">
        A password is known by its field, its name or its place in a URL, command or SQL. One with none of these signs
        stays in.
      </p>
      {/* The page's own status line is inert behind a dialog. */}
      <p className="label" role="status">
        {message?.text.includes("the link") && message.text}
      </p>
    </Dialog>
  );
}
