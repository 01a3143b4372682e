// A stamp is the text that names a process in labels, records and file names.
import { uniqueSuffix } from "../../formula/identity.ts";
import { type Place, processFacts, registerHere, UNKNOWN } from "./place.ts";

/** What a stamp says. One that version 0.1 wrote has no `user` or `machine`. */
export interface Stamp extends Omit<Place, "user" | "machine">, Partial<Pick<Place, "user" | "machine">> {
  readonly pid: number;
  /** When the process began, which tells it from a later one with the same id. */
  readonly began: string;
}

/** A unique name for a process, from which others can tell whether it has ended, even if its id is used again. */
export function processStamp(pid: number = process.pid): string {
  const { name, boot, pids, user, machine } = registerHere();
  // Older versions read the first five fields, so those keep their places.
  return [name, boot, pids, pid, processFacts(pid).began, user, machine, uniqueSuffix()].join(".");
}

/** The fields of a stamp, or `undefined` for any other text. */
export function parseStamp(text: string): Stamp | undefined {
  if (!/^([0-9a-f]+\.){3}[1-9]\d*\.\d+\./.test(text)) return undefined;
  const [name = "", boot = "", pids = "", pid, began = "", ...rest] = text.split(".");
  const [user, machine] = rest.slice(0, -1);
  return { name, boot, pids, pid: Number(pid), began, user, machine };
}

/** Whether a stamp tells its process from a later one with the same id. Only `/proc` gives the start time. */
export function isExact(text: string): boolean {
  return (parseStamp(text)?.began ?? UNKNOWN) !== UNKNOWN;
}
