import { ArrowDown, ArrowUp, CopyPlus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { fieldsOf } from "../../catalog/catalog.ts";
import type { Field } from "../../catalog/field.ts";
import type { Block, Value } from "../../model/project.ts";
import { Button } from "../button.tsx";
import { FieldProblems } from "../problems.tsx";
import { commandsFor } from "../state/commands.ts";
import { useWorkspace } from "../state/workspace.ts";
import { Tile } from "../tile.tsx";
import { FieldView } from "./field-view.tsx";

const nameField: Field = {
  key: "#name",
  label: "Name",
  control: "text",
  hint: "In the code, and as its host name in a stack.",
};

function isSet(value: Value | undefined): boolean {
  return typeof value === "boolean" || (value?.length ?? 0) > 0;
}

/** The form of one block. */
export function Editor({ block }: { readonly block: Block }): ReactNode {
  const workspace = useWorkspace();
  const { catalog, project } = workspace;
  const commands = commandsFor(workspace);
  const fields = fieldsOf(catalog, block);
  // What is set stays in sight, but a field does not jump there while it is being typed into.
  const [wasSet] = useState(() => Object.keys(block.values).filter((key) => isSet(block.values[key])));
  const folded = fields.filter(({ key, rare }) => rare && !wasSet.includes(key));

  const view = (field: Field): ReactNode => (
    <FieldView
      key={field.key}
      field={field}
      value={block.values[field.key]}
      onChange={(value, typing) =>
        commands.change({ ...block, values: { ...block.values, [field.key]: value } }, typing)
      }
    />
  );

  return (
    <section className="card editor" aria-labelledby="editor-title">
      <div className="card-head">
        <Tile kind={block.kind} />
        <div className="titles">
          <h2 id="editor-title">{block.name || "Unnamed"}</h2>
          <small>{catalog.get(block.kind)?.service?.package ?? catalog.get(block.kind)?.summary}</small>
        </div>
        <div className="actions">
          <Button
            icon={ArrowUp}
            label="Move up"
            inactive={project.blocks[0] === block}
            onClick={() => commands.move(-1)}
          />
          <Button
            icon={ArrowDown}
            label="Move down"
            inactive={project.blocks.at(-1) === block}
            onClick={() => commands.move(1)}
          />
          <Button icon={CopyPlus} label="Duplicate" onClick={commands.duplicate} />
          <Button icon={Trash2} label="Remove" onClick={commands.remove} />
        </div>
      </div>
      <div className="fields">
        <FieldView
          field={nameField}
          value={block.name}
          onChange={(name, typing) => commands.change({ ...block, name: String(name) }, typing)}
        />
        {fields.filter((field) => !folded.includes(field)).map(view)}
        <StartsAfter block={block} />
      </div>
      {folded.length > 0 && (
        <details>
          <summary>More options</summary>
          <div className="fields">{folded.map(view)}</div>
        </details>
      )}
    </section>
  );
}

function StartsAfter({ block }: { readonly block: Block }): ReactNode {
  const workspace = useWorkspace();
  const others = workspace.project.blocks.filter(({ id }) => id !== block.id || block.after.includes(id));
  if (others.length === 0) return null;

  function toggle(id: string, checked: boolean): void {
    commandsFor(workspace).change({
      ...block,
      after: checked ? [...block.after, id] : block.after.filter((one) => one !== id),
    });
  }

  return (
    <fieldset className="field wide" id="field-#after" aria-describedby="hint-#after problems-#after">
      <legend className="label">Starts after</legend>
      <div className="chips">
        {others.map(({ id, name }) => (
          <label key={id}>
            <input
              type="checkbox"
              checked={block.after.includes(id)}
              onChange={({ target }) => toggle(id, target.checked)}
            />
            {name || "Unnamed"}
          </label>
        ))}
      </div>
      <p className="hint" id="hint-#after">
        It also waits for each block that its variables refer to.
      </p>
      <FieldProblems field="#after" />
    </fieldset>
  );
}
