import { useEffect, useRef, useState } from "react";
import { checkSize } from "../../import/decode.ts";
import { ImportError, type Note } from "../../import/outcome.ts";
import { copyOf, insert } from "../../model/edits.ts";
import type { Project } from "../../model/project.ts";
import { commandsFor } from "./commands.ts";
import { takesText } from "./keys.ts";
import type { Workspace } from "./workspace.ts";

/** What the last import did. */
export interface Report {
  readonly summary: string;
  readonly notes: readonly Note[];
  /** The project that it made. */
  readonly project: Project;
}

/** The state of imports. */
export interface Importing {
  readonly report?: Report;
  readonly failure?: string;
  /** Whether a file is being dragged over the page. */
  readonly dragging: boolean;
  /** Imports files or pasted text. */
  run(source: readonly File[] | string): Promise<void>;
  /** Forgets the report and the failure. */
  clear(): void;
}

async function read(source: readonly File[] | string): Promise<[content: string | Uint8Array, name?: string]> {
  if (typeof source === "string") return [source];
  const [file] = source;
  if (!file || source.length > 1) throw new ImportError("Import one file at a time.");
  checkSize(file.size);
  return [new Uint8Array(await file.arrayBuffer()), file.name];
}

/** Imports what is dropped on the page or pasted outside a field. */
export function useImporting(workspace: Workspace): Importing {
  const [result, setResult] = useState<Pick<Importing, "report" | "failure">>({});
  const [dragging, setDragging] = useState(false);
  const latest = useRef(workspace);
  latest.current = workspace;

  async function run(source: readonly File[] | string): Promise<void> {
    try {
      // The parsers are large, and most visits do not need them.
      const [[content, name], { importFile }] = await Promise.all([read(source), import("../../import/import.ts")]);
      const { catalog, project } = latest.current;
      const imported = importFile(catalog, content, name);
      const { blocks } = imported.project;
      const added = imported.source === "dockerfile" && blocks[0] ? copyOf(project, blocks[0]) : undefined;
      const replaced = !added && project.blocks.length > 0 ? " Undo brings back what you had." : "";
      const summary = `Imported ${blocks.length === 1 ? "1 block" : `${blocks.length} blocks`} from ${name ?? "the pasted text"}.${replaced}`;
      const next = added ? insert(project, added) : imported.project;
      setResult({ report: { summary, notes: imported.notes, project: next } });
      const news = `${summary} ${imported.notes.length} listed as left out or changed.`;
      commandsFor(latest.current).show(next, (added ?? blocks[0])?.id, news);
    } catch (error) {
      setResult({ failure: error instanceof ImportError ? error.message : `The file could not be read: ${error}` });
      latest.current.open("import");
    }
  }

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragover");
      if (event.type === "drop") void run([...event.dataTransfer.files]);
    }
    function onPaste({ target, clipboardData }: ClipboardEvent): void {
      if (takesText(target) || !clipboardData) return;
      void run(clipboardData.files.length > 0 ? [...clipboardData.files] : clipboardData.getData("text/plain"));
    }
    for (const type of ["dragover", "dragleave", "drop"] as const) document.addEventListener(type, onDrag, options);
    document.addEventListener("paste", onPaste, options);
    return () => listening.abort();
  });

  // A report ends with the work that it describes: when the import is undone, or the page is cleared.
  const turn = [...workspace.past, workspace].findLast(
    ({ project }) => project === result.report?.project || project.blocks.length === 0,
  );
  const report = turn?.project.blocks.length ? result.report : undefined;
  return { report, failure: result.failure, dragging, run, clear: () => setResult({}) };
}
