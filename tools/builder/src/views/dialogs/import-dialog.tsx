import { type ChangeEvent, type ReactNode, useState } from "react";
import { limits } from "../../import/outcome.ts";
import { Button } from "../button.tsx";
import type { Importing } from "../state/importing.ts";
import { Dialog } from "./dialog.tsx";

export function ImportDialog({ importing }: { readonly importing: Importing }): ReactNode {
  const [text, setText] = useState("");

  function pick({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = [...(target.files ?? [])];
    // Otherwise the same file, once mended, could not be picked again.
    target.value = "";
    if (files.length > 0) void importing.run(files);
  }

  return (
    <Dialog title="Import a compose file or a Dockerfile" onClose={importing.failure ? importing.clear : undefined}>
      <p className="hint">
        A compose file replaces your blocks, and a Dockerfile adds one. The file stays in your browser, and may have up
        to {limits.bytes / 1024} KiB and {limits.aliases} YAML aliases.
      </p>
      <div className="drop">
        <p>Drop a file here, or</p>
        <label className="button">
          Choose a file
          <input type="file" className="unseen" onChange={pick} />
        </label>
      </div>
      <label className="field">
        <span className="label">Or paste its text</span>
        <textarea
          className="tall"
          rows={9}
          spellCheck={false}
          placeholder={"services:\n  db:\n    image: postgres:17"}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      {importing.failure && (
        <p className="failure" role="alert">
          {importing.failure}
        </p>
      )}
      <div className="actions">
        <Button look="primary" onClick={() => importing.run(text)}>
          Import the text
        </Button>
      </div>
    </Dialog>
  );
}
