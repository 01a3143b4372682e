import { X } from "lucide-react";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { Button } from "../button.tsx";
import { useWorkspace } from "../state/workspace.ts";

interface Props {
  readonly title: string;
  readonly children: ReactNode;
  readonly onClose?: () => void;
}

/** A modal dialog. The browser keeps the focus inside it, closes it on Esc, and gives the focus back. */
export function Dialog({ title, children, onClose }: Props): ReactNode {
  const { open } = useWorkspace();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  // The `close` event comes a frame later, and a key pressed before it would be lost.
  function close(): void {
    dialog.current?.close();
    open(undefined);
    onClose?.();
  }

  return (
    <dialog
      ref={dialog}
      aria-labelledby="dialog-title"
      onCancel={(event) => event.target === dialog.current && close()}
    >
      <h2 id="dialog-title">{title}</h2>
      {children}
      <div className="close">
        <Button icon={X} label="Close" onClick={close} />
      </div>
    </dialog>
  );
}
