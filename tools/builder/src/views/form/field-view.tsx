import type { ReactNode } from "react";
import { type Field, hasRows } from "../../catalog/field.ts";
import type { Value } from "../../model/project.ts";
import { Hint } from "../hint.tsx";
import { FieldProblems, useProblems } from "../problems.tsx";
import { Options, plainText } from "./cells.tsx";
import { Rows } from "./rows.tsx";

interface Props {
  readonly field: Field;
  readonly value: Value | undefined;
  /** `typing` names the box that was typed into, if one was. */
  readonly onChange: (value: Value, typing?: string) => void;
}

/** One field, with its label, hint and problems. */
export function FieldView({ field, value, onChange }: Props): ReactNode {
  const { key, label, control, hint, fallback } = field;
  const invalid = useProblems(key).some(({ level }) => level === "error");
  const described = { "aria-describedby": `${hint ? `hint-${key} ` : ""}problems-${key}` };
  const notes = (
    <>
      <FieldProblems field={key} />
      {hint && <Hint id={`hint-${key}`} text={hint} />}
    </>
  );

  if (hasRows(field)) {
    return (
      <fieldset className="field wide listing" id={`field-${key}`} {...described}>
        <legend className="label">{label}</legend>
        {hint && <Hint id={`hint-${key}`} text={hint} />}
        <Rows field={field} rows={typeof value === "object" ? value : []} onChange={onChange} />
        <FieldProblems field={key} />
      </fieldset>
    );
  }
  if (control === "switch") {
    return (
      <div className="field wide" id={`field-${key}`}>
        <label className="switch">
          <input
            type="checkbox"
            checked={(value ?? fallback) === true}
            onChange={({ target }) => onChange(target.checked)}
            {...described}
          />
          {label}
        </label>
        {notes}
      </div>
    );
  }

  const text = typeof value === "string" ? value : "";
  const common = { id: `input-${key}`, "aria-invalid": invalid, ...described };
  const typed = { ...common, ...plainText, value: text, placeholder: fallback?.toString() ?? field.example };
  return (
    <div className={`field ${control === "code" || key === "#name" ? "wide" : ""}`} id={`field-${key}`}>
      <label className="label" htmlFor={common.id}>
        {label}
      </label>
      {control === "choice" ? (
        <select {...common} value={text} onChange={({ target }) => onChange(target.value)}>
          <Options choices={field.choices ?? {}} />
        </select>
      ) : control === "code" ? (
        <textarea {...typed} className="tall" rows={4} onChange={({ target }) => onChange(target.value, key)} />
      ) : (
        <input {...typed} onChange={({ target }) => onChange(target.value, key)} />
      )}
      {notes}
    </div>
  );
}
