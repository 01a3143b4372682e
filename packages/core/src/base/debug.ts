import { mask } from "./secrets/mask.ts";

/** Prints one step with the process's age, under `DEBUG=formulas*`. */
export function debug(step: string): void {
  const patterns = process.env.DEBUG?.split(/[\s,]+/) ?? [];
  if (patterns.some((pattern) => pattern.startsWith("-formulas"))) return;
  if (!patterns.some((pattern) => pattern === "*" || pattern.startsWith("formulas"))) return;
  process.stderr.write(`formulas ${(process.uptime() * 1000).toFixed(0).padStart(6)} ms  ${mask(step)}\n`);
}

/** Tells the user something that they did not ask for but need to know. */
export function notice(text: string): void {
  process.stderr.write(`formulas: ${mask(text)}\n`);
}
