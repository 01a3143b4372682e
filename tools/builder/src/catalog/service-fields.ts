import { parseImage } from "../model/image.ts";
import { type Block, textOf } from "../model/project.ts";
import {
  buildFields,
  imageField,
  mountsField,
  otherContainerFields,
  portsField,
  variablesField,
} from "./container-fields.ts";
import type { Option, Service } from "./facts.ts";
import { type Field, fieldsFor } from "./field.ts";

const comesFrom = (source: string) => (block: Block) => textOf(block, "source") === source;

// Core applies these itself, so they are not among a formula's defaults.
const commonDefaults: Readonly<Record<string, string | boolean>> = { cache: true, storage: "memory", timeout: "60000" };

/** The form of a service, drawn from its rules. */
export function serviceFields(service: Service, containerOptions: readonly Option[]): Field[] {
  const options = service.options
    .filter(({ key }) => !["version", "image", "init", "network"].includes(key))
    .flatMap((option) => {
      const isMain = [...service.login, ...service.ownOptions].includes(option.key) && !option.item;
      return fieldsFor({ ...option, fallback: option.fallback ?? commonDefaults[option.key] }, "", !isMain);
    })
    .sort((a, b) => rank(a) - rank(b));
  if (!service.image) return [...options, ...initFields(service)];

  const taken = ["command", "entrypoint", ...service.options.map(({ key }) => key)];
  const container = [variablesField, portsField, mountsField, ...otherContainerFields(containerOptions, taken)];
  return [
    ...imageFields(service.image),
    ...options,
    ...initFields(service),
    ...container.map((field) => ({ ...field, rare: true })),
  ];
}

function rank({ rare, control }: Field): number {
  return rare ? 2 : Number(control === "switch");
}

function imageFields(image: string): Field[] {
  const { repository, tag } = parseImage(image) ?? {};
  return [
    {
      key: "source",
      label: "Image from",
      control: "choice",
      choices: { "": repository ?? image, image: "Another image", build: "A Dockerfile" },
    },
    { key: "version", label: "Version", control: "text", fallback: tag, when: comesFrom("") },
    { ...imageField, example: image, when: comesFrom("image") },
    ...buildFields.map((field) => ({ ...field, when: comesFrom("build") })),
  ];
}

function initFields({ scripts }: Service): Field[] {
  if (scripts.length === 0) return [];
  const hint = scripts.includes("*")
    ? "Folders, whose files are stored as they are once the server is ready."
    : `Files (${scripts.join(", ")}) or folders of them, run in order once the server is ready.`;
  const choices = { "": "File or folder", ...(scripts.includes(".sql") && { sql: "SQL" }) };
  return [{ key: "init", label: "Init steps", control: "init", hint, choices }];
}
