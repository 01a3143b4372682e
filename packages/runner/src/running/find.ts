import { FormulaError } from "@formulas/core";
import { projectRoot } from "@formulas/core/toolkit";
import { listRunning, type Running } from "./register.ts";

const CHOOSE = "by its process id: formulas reset --pid <id>, or FORMULAS_SERVICES=<id>";

/**
 * The address of the services that are meant here: those of the command with this process id, or else those in
 * `FORMULAS_SERVICES`, or else those of the project's one `formulas up` or `formulas run`.
 */
export function findRunning(pid?: number): string {
  const named = pid?.toString() ?? process.env.FORMULAS_SERVICES?.trim();
  if (named && !/^\d+$/.test(named)) return named;
  const all = listRunning();
  const project = projectRoot();
  const candidates = all.filter((one) => (named ? one.pid === Number(named) : one.project === project));
  const [found, another] = candidates;
  if (found && !another) return found.address;

  if (another) throw notFound(`Several commands hold services in ${project}. Choose one ${CHOOSE}.`, candidates);
  if (named) throw notFound(`No \`formulas up\` or \`formulas run\` of yours has the process id ${named}.`, all);
  const problem = `No \`formulas up\` or \`formulas run\` is running in ${project}.`;
  const remedy = "Start `formulas up` in another terminal, or run this program with `formulas run -- <command>`.";
  throw notFound(`${problem}\n${remedy}${all.length > 0 ? `\nOr choose another project's ${CHOOSE}.` : ""}`, all);
}

function notFound(message: string, running: readonly Running[]): FormulaError {
  const lines = running.map(({ pid, title, project }) => `  ${pid}  ${title}  in ${project}`);
  return new FormulaError("CONNECT_FAILED", [message, ...lines].join("\n"));
}
