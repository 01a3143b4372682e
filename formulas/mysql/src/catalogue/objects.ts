import { rowsOfEach } from "../batch.ts";
import type { Admin } from "../forks/admin.ts";

/** A table, sequence, view, routine, trigger or event. */
export interface SchemaObject {
  /** As in `SHOW CREATE`, such as `TABLE`. */
  readonly kind: string;
  readonly name: string;
  /** For a trigger: its table, what fires it, and its place among those that the same thing fires. */
  readonly trigger?: { readonly table: string; readonly event: string; readonly position: number };
}

const order = ["SEQUENCE", "TABLE", "PACKAGE", "PACKAGE BODY", "FUNCTION", "PROCEDURE", "VIEW", "TRIGGER", "EVENT"];

/** An object as messages name it, such as `table users`. */
export function labelOf({ kind, name }: SchemaObject): string {
  return `${kind.toLowerCase()} ${name}`;
}

/** The kind of an object that has this `TABLE_TYPE`. */
export function kindOf(type: string): string {
  return type === "VIEW" || type === "SEQUENCE" ? type : "TABLE";
}

/** Whether an object is a table or a sequence, as opposed to stored code. */
export function isStorage({ kind }: SchemaObject): boolean {
  return kind === "TABLE" || kind === "SEQUENCE";
}

/** The objects of a database, in an order in which they can be made, but for views that use each other. */
export async function listObjects({ client }: Admin, database: string): Promise<SchemaObject[]> {
  const from = (view: string, field: string): string =>
    `FROM information_schema.${view} WHERE ${field}_SCHEMA = ${client.escape(database)}`;
  const [tables = [], routines = [], events = [], triggers = []] = (await rowsOfEach(client, [
    `SELECT TABLE_TYPE, TABLE_NAME ${from("TABLES", "TABLE")} AND TABLE_TYPE <> 'TEMPORARY'`,
    `SELECT ROUTINE_TYPE, ROUTINE_NAME ${from("ROUTINES", "ROUTINE")}`,
    `SELECT 'EVENT', EVENT_NAME ${from("EVENTS", "EVENT")}`,
    `SELECT TRIGGER_NAME, EVENT_OBJECT_TABLE, EVENT_MANIPULATION, ACTION_ORDER ${from("TRIGGERS", "EVENT_OBJECT")} ORDER BY ACTION_ORDER`,
  ])) as string[][][];
  const objects: SchemaObject[] = [
    ...tables.map(([type = "", name = ""]) => ({ kind: kindOf(type), name })),
    ...[...routines, ...events].map(([kind = "", name = ""]) => ({ kind, name })),
    ...triggers.map(([name = "", table = "", event = "", position]) => ({
      kind: "TRIGGER",
      name,
      trigger: { table, event, position: Number(position) },
    })),
  ];
  return objects.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
}
