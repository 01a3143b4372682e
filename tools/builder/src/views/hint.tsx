import type { ReactNode } from "react";

/** A line of our own documentation, with what stands in backticks set as code. */
export function Hint({ id, text }: { readonly id?: string; readonly text: string }): ReactNode {
  return (
    <p className="hint" id={id}>
      {[...text.matchAll(/`([^`]+)`|[^`]+/g)].map((part) =>
        part[1] ? <code key={part.index}>{part[1]}</code> : part[0],
      )}
    </p>
  );
}
