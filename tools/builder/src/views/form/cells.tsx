import type { ReactNode } from "react";
import { offersOf } from "../../catalog/catalog.ts";
import type { Field, RowControl } from "../../catalog/field.ts";
import type { Row } from "../../model/project.ts";
import { useWorkspace } from "../state/workspace.ts";

interface Props {
  readonly field: Field & { readonly control: RowControl };
  readonly row: Row;
  readonly label: string;
  readonly change: (row: Row, typedInto?: string) => void;
}

/** Keeps browsers from correcting what is typed, or sending it to a spelling service. */
export const plainText = { spellCheck: false, autoComplete: "off", autoCapitalize: "off", autoCorrect: "off" } as const;

const mountTypes = { "": "Bind", "read-only": "Read-only", volume: "Volume", tmpfs: "Memory" };

export function Options({ choices }: { readonly choices: Readonly<Record<string, string>> }): ReactNode {
  return Object.entries(choices).map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
}

/** The boxes of one row. */
export function Cells({ field, row, label, change }: Props): ReactNode {
  function box(part: "name" | "value", title: string, placeholder = title, canBreak = false): ReactNode {
    const value = row[part] ?? "";
    const onChange = ({ target }: { target: { value: string } }): void =>
      change({ ...row, [part]: target.value }, part);
    const props = { ...plainText, "aria-label": `${label} ${title}`, placeholder, value, onChange };
    return canBreak ? (
      <textarea key={part} {...props} rows={value.split("\n").length} />
    ) : (
      <input key={part} {...props} />
    );
  }

  const type = (choices: Readonly<Record<string, string>>): ReactNode => (
    <select
      key="type"
      aria-label={`${label} type`}
      value={row.type ?? ""}
      onChange={({ target }) => change({ ...row, type: target.value })}
    >
      <Options choices={choices} />
    </select>
  );

  switch (field.control) {
    case "list":
      return box("value", "value", "", true);
    case "pairs":
      return [box("name", "name"), box("value", "value", "value", true)];
    case "ports":
      return [box("value", "container port"), box("name", "host port", "any host port")];
    case "init":
      return [
        type(field.choices ?? {}),
        box("value", "value", row.type === "sql" ? "create table …" : "db/migrations", row.type === "sql"),
      ];
    case "mounts":
      return [
        type(mountTypes),
        row.type !== "tmpfs" && box("value", "source", row.type === "volume" ? "new volume" : "./source"),
        box("name", "target", "/target"),
      ];
    case "variables":
      return [
        box("name", "name", "NAME"),
        <Source key="source" row={row} label={label} change={change} />,
        row.from === undefined && box("value", "value", "value", true),
      ];
  }
}

/** Where a variable's value comes from: its own text, or another block. */
function Source({ row, label, change }: Omit<Props, "field">): ReactNode {
  const { catalog, project, selected } = useWorkspace();
  const sources = project.blocks
    .filter(({ id }) => id !== selected)
    .flatMap((block) =>
      offersOf(catalog, block).map((value) => ({ from: block.id, value, text: `${block.name}.${value}` })),
    );
  const index = sources.findIndex(({ from, value }) => from === row.from && value === row.value);

  function choose(choice: string): void {
    const source = choice === "text" ? undefined : sources[Number(choice)];
    change({ name: row.name, from: source?.from, value: source?.value ?? "" });
  }

  return (
    <select
      className={row.from === undefined ? "source" : "source reference"}
      aria-label={`${label} source`}
      value={row.from === undefined ? "text" : index}
      onChange={({ target }) => choose(target.value)}
    >
      <option value="text">Text</option>
      {row.from !== undefined && index < 0 && <option value={-1}>A removed block</option>}
      <Options choices={Object.fromEntries(sources.map(({ text }, at) => [at, text]))} />
    </select>
  );
}
