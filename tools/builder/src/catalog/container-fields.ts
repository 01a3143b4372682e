import { type Block, textOf } from "../model/project.ts";
import type { Option } from "./facts.ts";
import { type Field, fieldsFor } from "./field.ts";

const waitsFor = (kind: string) => (block: Block) => textOf(block, "wait.kind") === kind;

export const imageField: Field = { key: "image", label: "Image", control: "text", example: "name:tag" };

export const portsField: Field = {
  key: "container.ports",
  label: "Ports",
  control: "ports",
  hint: "Leave the host port empty for a free one, so that tests can run side by side.",
};

export const variablesField: Field = {
  key: "container.env",
  label: "Variables",
  control: "variables",
  hint: "A value is text, or comes from another block, such as its `internal.url`.",
};

export const mountsField: Field = { key: "container.mounts", label: "Mounts", control: "mounts", rare: true };

export const buildFields: readonly Field[] = [
  {
    key: "build.context",
    label: "Build context",
    control: "text",
    example: ".",
    hint: "The folder that the Dockerfile copies from.",
  },
  {
    key: "build.file",
    label: "Dockerfile",
    control: "text",
    fallback: "Dockerfile",
    hint: "Its path within the context.",
  },
  { key: "build.target", label: "Target stage", control: "text", hint: "Default: the last one.", rare: true },
  { key: "build.args", label: "Build arguments", control: "pairs", rare: true },
  { key: "build.content", label: "Inline Dockerfile", control: "code", hint: "Used in place of the file.", rare: true },
];

export const waitFields: readonly Field[] = [
  {
    key: "wait.kind",
    label: "Ready when",
    control: "choice",
    choices: {
      "": "Every TCP port listens",
      http: "It answers an HTTP request",
      log: "Its log holds a text",
      health: "Its health check passes",
      command: "A command succeeds",
      exit: "It has exited with 0",
      none: "It has started",
    },
  },
  {
    key: "wait.path",
    label: "HTTP path",
    control: "text",
    fallback: "/",
    hint: "Asked of the first TCP port.",
    when: waitsFor("http"),
  },
  {
    key: "wait.text",
    label: "Log text",
    control: "text",
    example: "Ready to accept connections",
    when: waitsFor("log"),
  },
  {
    key: "wait.command",
    label: "Ready command",
    control: "list",
    hint: "One argument in each row.",
    when: waitsFor("command"),
  },
  {
    key: "wait.health",
    label: "Health check",
    control: "list",
    hint: "One argument in each row. Leave it empty for the image's own check.",
    when: waitsFor("health"),
  },
];

export const outputFields: readonly Field[] = [
  { key: "output.scheme", label: "URL scheme", control: "text", example: "http", hint: "Adds `url` to the output." },
  {
    key: "output.variable",
    label: "URL variable",
    control: "text",
    example: "SEARCH_URL",
    hint: "Adds `env`, with the URL under this name.",
    when: (block) => textOf(block, "output.scheme") !== "",
  },
];

/** The container options that need no control of their own. */
export function otherContainerFields(options: readonly Option[], without: readonly string[] = []): Field[] {
  const skipped = ["image", "ports", "env", "mounts", "network", "address", ...without];
  return options
    .filter(({ key }) => !skipped.includes(key))
    .flatMap((option) => fieldsFor(option, "container.", option.key !== "command"));
}
