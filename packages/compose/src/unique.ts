import { randomBytes } from "node:crypto";

/** Twelve random characters, for names that must not meet another run's. */
export function uniqueSuffix(): string {
  return randomBytes(6).toString("hex");
}
