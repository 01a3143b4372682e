import { parseArgs } from "node:util";
import { Failure, USAGE } from "./failure.ts";
import { usageOf } from "./help.ts";
import { type CommandName, syntaxes } from "./syntax.ts";

/** A command line that names a command. */
export interface Invocation {
  readonly kind: "command";
  readonly name: CommandName;
  readonly formulas: readonly string[];
  /** The arguments of a command that takes no formulas. */
  readonly operands: readonly string[];
  /** What follows `--`. */
  readonly command: readonly string[];
  readonly options: {
    readonly config?: string;
    readonly dotenv?: string;
    readonly pid?: string;
    readonly json?: boolean;
    readonly always?: boolean;
    readonly "use-existing"?: boolean;
    readonly "with-secrets"?: boolean;
    readonly "dry-run"?: boolean;
  };
}

type Request = Invocation | { readonly kind: "help"; readonly topic?: CommandName } | { readonly kind: "version" };

/** Reads the command line, or throws a failure with the exit code for bad usage. */
export function readArguments([first = "help", ...rest]: readonly string[]): Request {
  if (["--version", "-v"].includes(first)) return { kind: "version" };
  if (["help", "--help", "-h"].includes(first))
    return { kind: "help", topic: rest[0] ? commandName(rest[0]) : undefined };
  const name = commandName(first);
  const { takesFormulas, takesCommand } = syntaxes[name];
  const end = rest.includes("--") ? rest.indexOf("--") : rest.length;
  const [own, command] = [rest.slice(0, end), rest.slice(end + 1)];
  if (own.includes("--help") || own.includes("-h")) return { kind: "help", topic: name };

  if (takesCommand && !command[0])
    refuse(name, "Give the command after `--`, as in `formulas run postgres -- npm test`.");
  if (!takesCommand && command.length > 0) refuse(name, "Only `formulas run` runs a command.");
  const { values, positionals } = parse(name, own);
  const operands = name === "cache" ? cacheOperands(positionals, values) : [];
  const formulas = positionals.slice(operands.length);
  if (formulas.length > 0 && !takesFormulas) refuse(name, `Unexpected argument "${formulas[0]}".`);
  if (formulas.length > 0 && values.config) refuse(name, "Give either formulas or --config, not both.");
  if (values.pid !== undefined && !/^[1-9]\d{0,9}$/.test(String(values.pid))) refuse(name, "--pid needs a process id.");
  const empty = Object.keys(values).find((option) => values[option] === "");
  if (empty) refuse(name, `--${empty} needs a file.`);
  return { kind: "command", name, formulas, operands, command, options: values };
}

function cacheOperands([action = "", folder]: readonly string[], options: Record<string, unknown>): string[] {
  if (!["save", "load"].includes(action)) refuse("cache", "Say whether to save or to load.");
  if (!folder) refuse("cache", "Give the folder.");
  if (action === "load" && options["with-secrets"]) refuse("cache", "--with-secrets is for `cache save`.");
  return [action, folder];
}

function commandName(word: string): CommandName {
  if (Object.hasOwn(syntaxes, word)) return word as CommandName;
  throw new Failure(`There is no command "${word}". The commands are ${Object.keys(syntaxes).join(", ")}.`, USAGE);
}

function parse(name: CommandName, args: string[]): { values: Record<string, unknown>; positionals: string[] } {
  const known = Object.entries(syntaxes[name].options);
  const options = Object.fromEntries(
    known.map(([key, { value, short }]) => [
      key,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node's further advice is to put the option after `--`, which means something else here.
    const [problem] = (error as Error).message.split(/\.\s/);
    return refuse(name, `${problem}. The options are ${known.map(([key]) => `--${key}`).join(", ")}.`);
  }
}

function refuse(name: CommandName, problem: string): never {
  throw new Failure(`${problem}\nUsage: ${usageOf(name)}`, USAGE);
}
