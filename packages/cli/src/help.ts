import { type CommandName, syntaxes } from "./syntax.ts";
import { paint, table } from "./terminal.ts";

const SELECTION = `A formula is a service such as postgres or redis:8, from a package in your project.
Without one, formulas.config.ts or .js is used, or else the compose file.`;

/** The one-line usage of a command. */
export function usageOf(name: CommandName): string {
  const { takesFormulas, takesCommand, operands } = syntaxes[name];
  if (operands) return `formulas ${name} ${operands} [options]`;
  return `formulas ${name}${takesFormulas ? " [formula…]" : ""} [options]${takesCommand ? " -- <command>" : ""}`;
}

/** The help of one command, or of the whole program. */
export function helpFor(topic?: CommandName): string {
  if (!topic) {
    return [
      "Real databases and brokers for any command, removed afterwards whatever happens.",
      section("Usage", [["formulas <command> [options]"], ["formulas <command> --help"], ["formulas --version"]]),
      section(
        "Commands",
        Object.entries(syntaxes).map(([name, { about }]) => [name, about]),
      ),
      section("Examples", [["formulas run postgres redis -- npm run dev"], ["formulas up --dotenv .env.local"]]),
    ].join("\n\n");
  }
  const { about, options, takesFormulas } = syntaxes[topic];
  const rows = Object.entries(options).map(([name, option]) => [
    `${option.short ? `-${option.short},` : "   "} --${name}${option.value ? ` <${option.value}>` : ""}`,
    option.about,
  ]);
  const parts = [
    `${about}.`,
    section("Usage", [[usageOf(topic)]]),
    takesFormulas && SELECTION,
    section("Options", rows),
  ];
  return parts.filter(Boolean).join("\n\n");
}

function section(title: string, rows: readonly (readonly string[])[]): string {
  return `${paint("bold", title)}\n${table(rows).replace(/^/gm, "  ")}`;
}
