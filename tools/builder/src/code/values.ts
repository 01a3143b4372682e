import type { Shape } from "../catalog/facts.ts";
import { type Field, hasRows } from "../catalog/field.ts";
import { type Port, portsOf } from "../model/ports.ts";
import { type Block, isBlank, type Row, rowsOf, textOf } from "../model/project.ts";
import { isSecretName } from "../model/secrets.ts";
import type { Scope } from "./scope.ts";
import { array, type Code, call, object, type Property, quote } from "./syntax.ts";

/** Gives the expression for a variable that refers to another block, or nothing if it cannot be had. */
export type Refer = (row: Row) => Code | undefined;

/** The literal for typed text: a number or boolean where the option takes one. Nothing if it takes no such value. */
export function literal(text: string, shape?: Shape): string | undefined {
  const { accepts = ["text"], choices } = shape ?? {};
  if (choices && !choices.includes(text)) return undefined;
  if (accepts.includes("number") && /^-?\d+(\.\d+)?$/.test(text.trim())) {
    const number = String(Number(text));
    if (number === text || !accepts.includes("text")) return number;
  }
  if (accepts.includes("boolean") && /^(true|false)$/.test(text)) return text;
  return accepts.includes("text") ? quote(text) : undefined;
}

/** The rows that count. An empty argument is one, as in `--save ""`, but only behind another. */
export function usedRows(block: Block, field: Field): readonly Row[] {
  const rows = rowsOf(block, field.key);
  const isArguments = /(^args|command|entrypoint|health)$/.test(field.key);
  return rows.filter(
    (row, index) => !isBlank(row) || (isArguments && rows.slice(0, index).some((one) => !isBlank(one))),
  );
}

/** The code for a field's value, or nothing if it has its default. */
export function valueCode(scope: Scope, block: Block, field: Field, refer: Refer): Code | undefined {
  if (field.control === "switch") {
    const value = block.values[field.key];
    return typeof value === "boolean" && value !== (field.fallback ?? false) ? String(value) : undefined;
  }
  if (!hasRows(field)) {
    const text = textOf(block, field.key);
    return text === "" || text === field.fallback ? undefined : literal(text, field.shape);
  }
  const rows = usedRows(block, field);
  const named = (code: (row: Row) => Code | undefined): Code | undefined => {
    const properties = rows.flatMap((row): Property[] => {
      const value = row.name ? code(row) : undefined;
      return row.name && value ? [[row.name, value]] : [];
    });
    return properties.length > 0 ? object(properties) : undefined;
  };
  switch (field.control) {
    case "list":
      return listOf(rows.flatMap(({ value }) => literal(value, field.shape) ?? []));
    case "pairs":
      return named(({ value }) => literal(value, field.shape));
    case "variables":
      return named((row) => (row.from === undefined ? variable(scope, row) : refer(row)));
    case "ports":
      return listOf(portsOf(block).map(portCode));
    case "mounts":
      return listOf(rows.map(mountCode));
    case "init": {
      const steps = rows.map(({ type, value }) => (type === "sql" ? object([["sql", quote(value)]]) : quote(value)));
      return steps.length === 1 ? steps[0] : listOf(steps);
    }
  }
}

function listOf(items: readonly Code[]): Code | undefined {
  return items.length > 0 ? array(items) : undefined;
}

function variable(scope: Scope, { name = "", value }: Row): Code {
  // A secret is masked wherever it shows, which would ruin every message if it were "1" or "true".
  return isSecretName(name) && value.length > 5 ? call(scope.use("secret"), quote(value)) : quote(value);
}

function portCode({ number, protocol, host }: Port): Code {
  const port = protocol === "tcp" ? String(number) : quote(`${number}/udp`);
  return host
    ? object([
        ["container", port],
        ["host", String(host)],
      ])
    : port;
}

function mountCode({ type, value, name = "" }: Row): Code {
  const target: Property = ["target", quote(name)];
  if (type === "tmpfs") return object([["type", '"tmpfs"'], target]);
  if (type === "volume")
    return object([["type", '"volume"'], target, ...(value ? [["name", quote(value)] as const] : [])]);
  return object([
    ["type", '"bind"'],
    ["source", quote(value)],
    target,
    ...(type === "read-only" ? [["readOnly", "true"] as const] : []),
  ]);
}
