import type { CSSProperties, ReactNode } from "react";
import { useWorkspace } from "./state/workspace.ts";

/** The mark of a kind of block, like an element's in the periodic table. */
export function Tile({ kind }: { readonly kind: string }): ReactNode {
  const { catalog } = useWorkspace();
  const found = catalog.get(kind);
  // A hash of the name, so that a formula keeps its colour when others are added.
  const hue = [...kind].reduce((sum, letter) => (sum * 109 + letter.charCodeAt(0)) % 360, 346);
  const style = { "--hue": hue, "--chroma": found?.service ? 1 : 0.1 } as CSSProperties;
  return <span className="tile" style={style} data-symbol={found?.symbol ?? "?"} aria-hidden />;
}
