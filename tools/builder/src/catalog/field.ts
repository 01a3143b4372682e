import type { Block } from "../model/project.ts";
import type { Option, Shape } from "./facts.ts";

/** One field of a block's form. */
export interface Field {
  /** An option of the formula, or `container.*`, `build.*`, `wait.*` or `output.*` for a part of one. */
  readonly key: string;
  readonly label: string;
  readonly control: "text" | "password" | "code" | "switch" | "choice" | RowControl;
  readonly hint?: string;
  /** Shown in the empty field, where it has no default. */
  readonly example?: string;
  /** The default, which the code leaves out. */
  readonly fallback?: string | boolean;
  /** The label of each value of a choice. */
  readonly choices?: Readonly<Record<string, string>>;
  /** What a value, or each item of it, may be. Default: text. */
  readonly shape?: Shape;
  /** Whether it is folded away under "More options". */
  readonly rare?: boolean;
  /** Whether it applies, given the block's other fields. */
  readonly when?: (block: Block) => boolean;
}

/** The controls that hold a list of rows. */
const rowControls = ["list", "pairs", "variables", "ports", "mounts", "init"] as const;
export type RowControl = (typeof rowControls)[number];

/** Whether the value of a field is a list of rows. */
export function hasRows(field: Field): field is Field & { control: RowControl } {
  return rowControls.includes(field.control as RowControl);
}

const labels: Readonly<Record<string, string>> = {
  args: "Server flags",
  name: "Container name",
  tls: "TLS",
  tty: "Terminal",
  cpus: "CPUs",
  vhost: "Virtual host",
  capAdd: "Added capabilities",
  capDrop: "Dropped capabilities",
  shmSize: "Shared memory",
  workdir: "Working directory",
  cache: "Warm starts",
  shared: "Shared between processes",
};

/** `rootPassword` as "Root password". */
export function inWords(key: string): string {
  return key
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());
}

/** The field for an option, or nothing if a form cannot hold it, as with a callback. */
export function fieldsFor(option: Option, prefix = "", rare = true): Field[] {
  const shape = option.item ?? option;
  const control = controlFor(option);
  if (!control || shape.accepts.length === 0) return [];
  const choices = shape.choices && { "": "Default", ...Object.fromEntries(shape.choices.map((one) => [one, one])) };
  const label = labels[option.key] ?? inWords(option.key);
  const hint = option.doc ?? (control === "switch" ? undefined : `Must be ${option.expected}.`);
  return [{ key: prefix + option.key, label, control, hint, fallback: option.fallback, choices, shape, rare }];
}

function controlFor({ kind }: Option): Field["control"] | undefined {
  const controls = {
    text: "text",
    path: "text",
    number: "text",
    password: "password",
    boolean: "switch",
    choice: "choice",
    list: "list",
    record: "pairs",
  } as const;
  return kind === "object" || kind === "other" ? undefined : controls[kind];
}
