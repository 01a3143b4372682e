import { createContext, useContext, useEffect, useMemo, useReducer, useState } from "react";
import type { Catalog } from "../../catalog/catalog.ts";
import { check } from "../../checks/check.ts";
import type { Problem } from "../../checks/problem.ts";
import { customBlock, type Format, formats, generate, type Output } from "../../code/generate.ts";
import { type Action, advance, begin, type History } from "../../model/history.ts";
import { type Block, emptyProject } from "../../model/project.ts";
import { load, loadSetting, saveSetting } from "../../storage/local.ts";

export type DialogName = "palette" | "import" | "share" | "keys";

/** The state that all views share. */
export interface Workspace extends History {
  readonly catalog: Catalog;
  readonly dispatch: (action: Action) => void;
  /** The selected block. */
  readonly block?: Block;
  readonly problems: readonly Problem[];
  readonly format: Format;
  readonly setFormat: (format: Format) => void;
  readonly output: Output;
  readonly dialog?: DialogName;
  readonly open: (dialog?: DialogName) => void;
  readonly message?: { readonly text: string };
  /** Tells the user, and their screen reader, what has just happened. */
  readonly say: (text: string) => void;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

/** The workspace of the page. */
export function useWorkspace(): Workspace {
  return useContext(WorkspaceContext) as Workspace;
}

/** State that is kept for the next visit. */
export function useSetting<T extends string>(
  name: string,
  choices: readonly T[],
  fallback: T,
): [T, (value: T) => void] {
  const [value, setValue] = useState(() => loadSetting(name, choices) ?? fallback);
  function set(next: T): void {
    setValue(next);
    saveSetting(name, next);
  }
  return [value, set];
}

/** Makes the workspace, starting from the saved project. */
export function useNewWorkspace(catalog: Catalog): Workspace {
  const [history, dispatch] = useReducer(advance, undefined, () => begin(load().project ?? emptyProject));
  const [chosen, setFormat] = useSetting("format", Object.keys(formats) as Format[], "script");
  const [dialog, open] = useState<DialogName>();
  const [message, setMessage] = useState<Workspace["message"]>();
  const { project, selected } = history;
  const format = chosen === "module" && !customBlock(project) ? "script" : chosen;

  useEffect(() => {
    const timer = message && setTimeout(() => setMessage(undefined), 4000);
    return () => clearTimeout(timer);
  }, [message]);

  return {
    ...history,
    catalog,
    dispatch,
    block: project.blocks.find(({ id }) => id === selected),
    problems: useMemo(() => check(catalog, project), [catalog, project]),
    format,
    setFormat,
    output: useMemo(() => generate(catalog, project, format, selected), [catalog, project, format, selected]),
    dialog,
    open,
    message,
    say: (text) => setMessage({ text }),
  };
}
