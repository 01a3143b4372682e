/** One option of a command. With `value`, which names it in the help, it takes one. */
export interface Option {
  readonly about: string;
  readonly value?: string;
  readonly short?: string;
}

/** What a command accepts. Both the parser and the help are made from this. */
export interface Syntax {
  readonly about: string;
  readonly takesFormulas?: boolean;
  /** The arguments that it needs, as the usage shows them. */
  readonly operands?: string;
  readonly takesCommand?: boolean;
  readonly options: Readonly<Record<string, Option>>;
}

export type CommandName = "run" | "up" | "reset" | "pull" | "ps" | "prune" | "cache" | "doctor";

const config = { short: "c", value: "file", about: "Use this configuration or compose file" };
const json = { about: "Print JSON" };
const useExisting = { about: "Leave out a service whose URL is already set" };

export const syntaxes: Readonly<Record<CommandName, Syntax>> = {
  run: {
    about: "Start services, run a command with their variables, and clean up",
    takesFormulas: true,
    takesCommand: true,
    options: { config, "use-existing": useExisting },
  },
  up: {
    about: "Start services, print their variables, and hold until Ctrl-C",
    takesFormulas: true,
    options: {
      config,
      "use-existing": useExisting,
      // Not --env-file, which Node takes for its own even after the script's name.
      dotenv: { value: "file", about: "Also write the variables to a new file, which goes at the end" },
      json,
    },
  },
  reset: {
    about: "Bring back the first data in the services of a running `up` or `run`",
    options: { pid: { value: "id", about: "Choose among several by its process id" }, json },
  },
  pull: {
    about: "Pull the images ahead of a test run",
    takesFormulas: true,
    options: { config, always: { about: "Also pull the images that the engine has" }, json },
  },
  ps: { about: "List what Formulas has made, and who holds it", options: { json } },
  prune: {
    about: "Remove kept and lingering containers, and the warm-start cache",
    options: { "dry-run": { short: "n", about: "Only list what would go" }, json },
  },
  cache: {
    about: "Save the warm starts to a folder, or load them from one, for a CI system's cache",
    operands: "save|load <folder>",
    options: { "with-secrets": { about: "Also save those with a password or secret of your own" }, json },
  },
  doctor: { about: "Check the engine and the project, and say how to mend them", options: { config, json } },
};
