/** One row of a list. Which parts it uses depends on the field. */
export interface Row {
  readonly value: string;
  /** A variable's or setting's name, a host port, or a mount's target. */
  readonly name?: string;
  /** The sort of mount or init step. */
  readonly type?: string;
  /** The id of the block that gives a variable its value. `value` then names the field, such as `internal.url`. */
  readonly from?: string;
}

/** What a field holds: exactly what was typed, valid or not. */
export type Value = string | boolean | readonly Row[];

/** One formula on the page. */
export interface Block {
  /** Stays the same through a rename, so that references hold. */
  readonly id: string;
  readonly kind: string;
  readonly name: string;
  readonly values: Readonly<Record<string, Value>>;
  /** The blocks that must be ready first, beside those that its variables refer to. */
  readonly after: readonly string[];
}

/** All of the user's work. */
export interface Project {
  readonly blocks: readonly Block[];
  /** Whether the blocks share a network even where none depends on another. */
  readonly network: boolean;
}

export const emptyProject: Project = { blocks: [], network: false };

/** The text of a field, or "". */
export function textOf(block: Block, key: string): string {
  const value = block.values[key];
  return typeof value === "string" ? value : "";
}

/** The rows of a field, or none. */
export function rowsOf(block: Block, key: string): readonly Row[] {
  const value = block.values[key];
  return typeof value === "object" ? value : [];
}

/** Whether nothing has been typed into a row yet. */
export function isBlank(row: Row): boolean {
  return !row.value && !row.name;
}

/** A row for each text. */
export function toRows(values: readonly string[]): Row[] {
  return values.map((value) => ({ value }));
}
