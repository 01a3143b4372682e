import { type PullPolicy, type Secret, secret } from "@formulas/core";
import { invalidOption, rule } from "@formulas/core/service";
import { containerRules, parseReference, type Rules, readOptions } from "@formulas/core/toolkit";

/** Options of `dockerfile()`. */
export interface DockerfileOptions {
  /** The folder that the Dockerfile copies from. Default: the working directory. */
  readonly context?: string;
  /** The Dockerfile, looked for in `context` and then in the working directory. Default: `Dockerfile` in `context`. */
  readonly file?: string;
  /** The Dockerfile's text, in place of `file`. */
  readonly content?: string;
  /** Values for its `ARG`s. They show in the image's history: use `secrets` for what must not. */
  readonly args?: Readonly<Record<string, string | Secret>>;
  /** The stage to build. Default: the last. */
  readonly target?: string;
  /** Values for `RUN --mount=type=secret,id=…`, or the files that hold them. */
  readonly secrets?: Readonly<Record<string, string | Secret | { readonly file: string }>>;
  /** Such as `linux/amd64`. */
  readonly platform?: string;
  /** `false` runs every step again. */
  readonly cache?: boolean;
  /** When to pull base images. A builder cannot be kept from pulling a missing one. Default: `FORMULAS_PULL`. */
  readonly pull?: Exclude<PullPolicy, "never">;
  /** A name for the image, which then stays after the stop. */
  readonly tag?: string;
  /** How long the build may take, in ms. Default: 600,000. */
  readonly timeout?: number;
  /** Called with each line of the build's output. */
  readonly onLog?: (line: string) => void;
}

/** The options after their check, with each secret as its text. */
export interface Settings extends DockerfileOptions {
  readonly context: string;
  readonly secrets?: Readonly<Record<string, string | { readonly file: string }>>;
  /** The working directory when the formula was made. */
  readonly cwd: string;
}

const isTag = (text: string): boolean => {
  const reference = parseReference(text);
  return reference !== undefined && reference.digest === undefined;
};

const rules: Rules<DockerfileOptions> = {
  context: rule.path(),
  file: rule.text("a path"),
  content: rule.text("the text of a Dockerfile", /\S/),
  args: rule.record(
    rule.variable(),
    rule.text("a name of letters, digits, dots, dashes and underscores", /^\w[\w.-]*$/),
  ),
  target: rule.text("the name of a stage", /^[A-Za-z][\w.-]*$/),
  secrets: rule.record(
    rule.either(
      rule.password("a string or secret()", () => true),
      rule.object({ file: rule.path() }, ["file"]),
    ),
    rule.text("an id of letters, digits, dots, dashes and underscores", /^[\w.-]+$/),
  ),
  platform: containerRules.platform,
  cache: rule.boolean(),
  pull: rule.choice("missing", "always"),
  tag: rule.text('a name like "my-app:test", in lower case', isTag),
  timeout: containerRules.timeout,
  onLog: containerRules.onLog,
};

/** Checks the options, and resolves their paths. */
export function readSettings(given: DockerfileOptions): Settings {
  const options = readOptions("dockerfile", rules, given);
  if (options.file && options.content)
    throw invalidOption("dockerfile():", "give either `file` or `content`, not both.");
  for (const value of Object.values(options.secrets ?? {})) if (typeof value === "string") concealLines(value);
  return Object.freeze({ context: process.cwd(), ...options, cwd: process.cwd() }) as Settings;
}

/** Hides each line of a secret, since a build prints lines one by one, each behind a prefix. */
export function concealLines(text: string): void {
  for (const line of text.split(/\r?\n/)) if (line === text.trim() || line.trim().length >= 8) secret(line.trim());
}
