import { emptyProject, type Project } from "../model/project.ts";
import { type Decoded, decode, encode } from "./format.ts";

/** Where the project lies in the browser's storage. */
export const projectKey = "formulas.builder.project";

/** The saved project as text, or `null` if there is none or the browser forbids storage. */
export function savedText(key = projectKey): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** The saved project. */
export function load(): Decoded {
  const text = savedText();
  return text === null ? { project: emptyProject } : decode(text);
}

function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Why work is not being saved. */
export type Obstacle = { readonly type: "unreadable"; readonly problem: string } | { readonly type: "refused" };

/** Saves a project. What is there and cannot be read is replaced only with `force`. */
export function save(project: Project, force = false): Obstacle | undefined {
  const { problem } = load();
  if (problem && !force) return { type: "unreadable", problem };
  return store(projectKey, encode(project)) ? undefined : { type: "refused" };
}

/** A setting of the page, such as its theme. Any value but one of `choices` counts as unset. */
export function loadSetting<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const value = savedText(`formulas.builder.v1.${name}`);
  return choices.find((choice) => choice === value);
}

/** Keeps a setting for the next visit, where the browser allows it. */
export function saveSetting(name: string, value: string): void {
  store(`formulas.builder.v1.${name}`, value);
}
