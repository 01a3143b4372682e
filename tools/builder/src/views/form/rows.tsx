import { Plus, X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import type { Field, RowControl } from "../../catalog/field.ts";
import type { Row } from "../../model/project.ts";
import { Button } from "../button.tsx";
import { Cells } from "./cells.tsx";

interface Props {
  readonly field: Field & { readonly control: RowControl };
  readonly rows: readonly Row[];
  readonly onChange: (rows: readonly Row[], typing?: string) => void;
}

/** A list of rows that can be added and removed. */
export function Rows({ field, rows, onChange }: Props): ReactNode {
  const list = useRef<HTMLDivElement>(null);

  function resize(next: readonly Row[], focus: string): void {
    flushSync(() => onChange(next));
    list.current?.querySelector<HTMLElement>(focus)?.focus();
  }

  return (
    <div className="rows" ref={list}>
      {rows.map((row, index) => {
        const label = `${field.label} ${index + 1}`;
        const change = (next: Row, part?: string): void =>
          onChange(rows.with(index, next), part && `${field.key} ${index} ${part}`);
        return (
          <div className={`row ${field.control}`} key={label}>
            <Cells field={field} row={row} label={label} change={change} />
            <Button
              icon={X}
              label={`Remove ${label}`}
              onClick={() => resize(rows.toSpliced(index, 1), ":scope > button")}
            />
          </div>
        );
      })}
      <Button
        icon={Plus}
        look="quiet"
        aria-label={`Add to ${field.label}`}
        onClick={() => resize([...rows, { value: "" }], ".row:last-of-type > *")}
      >
        Add
      </Button>
    </div>
  );
}
