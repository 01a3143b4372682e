import { fail } from "./calls.ts";

/** Options that each test runner takes. */
export interface RunnerOptions {
  /** The configuration's file, relative to the project's root. Default: `formulas.config.ts` or `.js`. */
  readonly config?: string;
  /** When the data is brought back: before each test, or only before each file. Default: `"test"`. */
  readonly reset?: "test" | "file";
}

/** Rejects unless `options` are a runner's. `where` begins the error's message. */
export async function checkRunnerOptions(options: unknown, where: string): Promise<RunnerOptions> {
  const refuse = (problem: string): Promise<never> => fail("INVALID_OPTION", `${where}: ${problem}`);
  if (typeof options !== "object" || options === null) return refuse('must be options, such as { reset: "file" }.');
  const { config, reset, ...others } = options as Record<string, unknown>;
  const [other] = Object.keys(others);
  if (other) {
    const place = "The services go in formulas.config.ts.";
    return refuse(`there is no option \`${other}\`, only \`config\` and \`reset\`. ${place}`);
  }
  if (config !== undefined && (typeof config !== "string" || !config)) return refuse("config must be a file's path.");
  if (reset !== undefined && reset !== "test" && reset !== "file") {
    return refuse(`reset must be "test" or "file", not ${JSON.stringify(reset)}.`);
  }
  return { config, reset };
}

/** Rejects with the error for a test that would run beside another of its file. */
export function refuseConcurrent(test?: string): Promise<never> {
  const problem = `${test ? `"${test}"` : "This test"} is concurrent, but the tests of a file share the app's one database, which is reset for each.`;
  const remedy = `Run them one after the other, or give each a database of its own with createTest from @formulas/vitest (fork() in other runners). With reset: "file" they may share the data.`;
  return fail("INVALID_OPTION", `${problem}\n${remedy}`);
}
