import type { ReactNode } from "react";
import type { Catalog } from "../catalog/catalog.ts";
import { isStack } from "../model/order.ts";
import { ImportReport, LinkBanner, SavingBanner } from "./banners.tsx";
import { BlockList } from "./block-list.tsx";
import { CodePanel } from "./code-panel.tsx";
import { Diagram } from "./diagram.tsx";
import { Dialog } from "./dialogs/dialog.tsx";
import { ImportDialog } from "./dialogs/import-dialog.tsx";
import { KeysDialog } from "./dialogs/keys-dialog.tsx";
import { ShareDialog } from "./dialogs/share-dialog.tsx";
import { Editor } from "./form/editor.tsx";
import { Header } from "./header.tsx";
import { Palette } from "./palette.tsx";
import { useImporting } from "./state/importing.ts";
import { useKeys } from "./state/keys.ts";
import { useNewWorkspace, useSetting, WorkspaceContext } from "./state/workspace.ts";
import { VimBar } from "./vim-bar.tsx";
import { Welcome } from "./welcome.tsx";

export function App({ catalog }: { readonly catalog: Catalog }): ReactNode {
  const workspace = useNewWorkspace(catalog);
  const importing = useImporting(workspace);
  const [keys, setKeys] = useSetting("keys", ["plain", "vim"], "plain");
  const { project, block, dialog, message } = workspace;
  const vim = keys === "vim";

  function toggleVim(): void {
    setKeys(vim ? "plain" : "vim");
    workspace.say(vim ? "Vim mode is off." : "Vim mode is on. Press ? for the keys.");
  }
  useKeys(workspace, vim, toggleVim);

  return (
    <WorkspaceContext value={workspace}>
      <div className="app" data-dragging={importing.dragging}>
        <Header vim={vim} toggleVim={toggleVim} />
        <main>
          <SavingBanner />
          <LinkBanner />
          {block ? (
            <div className="columns">
              <BlockList />
              <div className="canvas">
                {importing.report && <ImportReport report={importing.report} dismiss={importing.clear} />}
                {isStack(project) && <Diagram />}
                <Editor key={block.id} block={block} />
              </div>
              <CodePanel />
            </div>
          ) : (
            <Welcome />
          )}
        </main>
        {vim && <VimBar />}
      </div>
      <div className="toast" role="status">
        {message && <p>{message.text}</p>}
      </div>
      {dialog === "palette" && (
        <Dialog title="Add a block">
          <Palette />
        </Dialog>
      )}
      {dialog === "import" && <ImportDialog importing={importing} />}
      {dialog === "share" && <ShareDialog />}
      {dialog === "keys" && <KeysDialog />}
    </WorkspaceContext>
  );
}
