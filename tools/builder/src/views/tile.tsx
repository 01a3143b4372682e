import type { CSSProperties, ReactNode } from "react";
import { useWorkspace } from "./state/workspace.ts";

/** The mark of a kind of block, like an element's in the periodic table. */
export function Tile({ kind }: { readonly kind: string }): ReactNode {
  const { catalog } = useWorkspace();
  const found = catalog.get(kind);
  // The golden angle keeps neighbours apart, however many formulas there are.
  const hue = (255 + [...catalog.keys()].indexOf(kind) * 137.5) % 360;
  const style = { "--hue": hue, "--chroma": found?.service ? 1 : 0.1 } as CSSProperties;
  return <span className="tile" style={style} data-symbol={found?.symbol ?? "?"} aria-hidden />;
}
