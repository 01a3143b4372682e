import type { ReactNode } from "react";
import { vimKeys } from "../state/keys.ts";
import { Dialog } from "./dialog.tsx";

const plainKeys: typeof vimKeys = [
  [["Ctrl+G"], "Switch Vim mode on or off"],
  [["Ctrl+Z"], "Undo; with Shift, redo"],
  [["↓", "↑"], "Select a block in the list"],
  [["Alt+↓", "Alt+↑"], "Move it"],
  [["Delete"], "Remove it"],
  [["Ctrl+V"], "Import what you paste"],
];

export function KeysDialog(): ReactNode {
  return (
    <Dialog title="Keys">
      <div className="key-lists">
        <KeyList title="In Vim mode" keys={vimKeys} />
        <KeyList title="Always" keys={plainKeys} />
      </div>
    </Dialog>
  );
}

function KeyList({ title, keys }: { readonly title: string; readonly keys: typeof vimKeys }): ReactNode {
  return (
    <div>
      <h3 className="eyebrow">{title}</h3>
      <dl>
        {keys.map(([names, action]) => (
          <div key={action}>
            <dt>
              {names.map((name) => (
                <kbd key={name}>{name}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
