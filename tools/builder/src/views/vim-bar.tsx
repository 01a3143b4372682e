import type { ReactNode } from "react";

/** The mode line. Which half shows follows from the focus, in CSS. */
export function VimBar(): ReactNode {
  return (
    <footer className="vim-bar">
      <p className="normal">
        <b>NORMAL</b> j/k move · i edit · o add · dd remove · u undo · y copy · ? keys
      </p>
      <p className="insert">
        <b>INSERT</b> Tab next field · Esc leave
      </p>
    </footer>
  );
}
