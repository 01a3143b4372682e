import { rule } from "../../base/options/rules.ts";

/** The parts of an image reference. */
export interface Reference {
  /** The registry's host, or `undefined` for Docker Hub. */
  readonly registry?: string;
  /** The rest of the name, as written. */
  readonly path: string;
  readonly tag?: string;
  readonly digest?: string;
}

const component = "[a-z0-9]+(?:(?:[._]|__|-+)[a-z0-9]+)*";
const pathPattern = new RegExp(`^${component}(?:/${component})*$`);
const registryPattern = /^(?:[A-Za-z0-9][A-Za-z0-9.-]*|\[[0-9A-Fa-f:]+\])(?::\d+)?$/;
export const tagPattern = /^\w[\w.-]{0,127}$/;

/** Splits `registry/path:tag@digest`, or gives `undefined` if the text is no reference. */
export function parseReference(text: string): Reference | undefined {
  const [, name = "", tag, digest] = /^([^@]+?)(?::([^:/@]*))?(?:@(sha\d+:[0-9a-f]{32,}))?$/.exec(text) ?? [];
  const [first = "", ...rest] = name.split("/");
  const hasRegistry = rest.length > 0 && (/[.:A-Z]/.test(first) || first === "localhost");
  const path = hasRegistry ? rest.join("/") : name;
  if (name.length > 255 || !pathPattern.test(path) || (tag !== undefined && !tagPattern.test(tag))) return undefined;
  if (hasRegistry && !registryPattern.test(first)) return undefined;
  const registry = hasRegistry && !["docker.io", "index.docker.io"].includes(first) ? first : undefined;
  return { registry, path, tag, digest };
}

/** The text of a reference. */
export function formatReference({ registry, path, tag, digest }: Reference): string {
  return `${registry ? `${registry}/` : ""}${path}${tag ? `:${tag}` : ""}${digest ? `@${digest}` : ""}`;
}

/** A reference without its tag and digest. */
export function repositoryOf(text: string): string {
  const reference = parseReference(text);
  return reference ? [reference.registry, reference.path].filter(Boolean).join("/") : text;
}

export const referenceRule = rule.text(
  'an image reference like "redis:8-alpine", with a name in lower case',
  (text) => parseReference(text) !== undefined,
);
