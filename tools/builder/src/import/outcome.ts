import type { Project } from "../model/project.ts";

/** Something in a file that was left out or changed. */
export interface Note {
  readonly line?: number;
  /** What it is about, such as `api.restart`. */
  readonly subject: string;
  readonly text: string;
}

/** What a file has become. */
export interface Imported {
  readonly source: "compose" | "dockerfile";
  readonly project: Project;
  readonly notes: readonly Note[];
}

/** A file that cannot be imported. The message says why, and names the line if there is one. */
export class ImportError extends Error {
  constructor(problem: string, line?: number) {
    super(line === undefined ? problem : `Line ${line}: ${problem}`);
  }
}

/** What an import refuses to go beyond. */
export const limits = {
  bytes: 256 * 1024,
  aliases: 200,
  /** The size of a compose file once its aliases are expanded, roughly. */
  expandedBytes: 1024 * 1024,
  services: 100,
} as const;
