import { type Rules, readOption, readOptions, rule } from "../base/options/rules.ts";
import { requireFeatures } from "../engine/features.ts";
import { signalRule } from "../formula/make.ts";
import { aborted } from "../formula/scope.ts";
import type { Control } from "./control.ts";
import { callFailed } from "./errors.ts";
import { argvRule, containerPathRule, envRule } from "./options.ts";
import { asBuffer, OUTPUT_LIMIT } from "./output.ts";
import type { ExecOptions, ExecResult } from "./types.ts";

const rules: Rules<ExecOptions> = {
  stdin: rule.instance("a string or bytes", (value) => typeof value === "string" || ArrayBuffer.isView(value)),
  env: envRule,
  user: rule.text(),
  workdir: containerPathRule,
  signal: signalRule,
  onOutput: rule.callback(),
};

/** Runs a program in a container. */
export async function exec(control: Control, given: readonly string[], options: ExecOptions = {}): Promise<ExecResult> {
  const argv = readOption(argvRule, given, "exec(): the command");
  const { signal, onOutput, ...rest } = readOptions("exec", rules, options);
  const { engine, state } = control;
  if (rest.user) requireFeatures(engine, "exec()", ["exec as another user"]);
  const output = { stdout: [] as Uint8Array[], stderr: [] as Uint8Array[] };
  let size = 0;
  let exitCode = 0;
  try {
    for await (const item of engine.containers.exec(state().id, { ...rest, argv }, { signal })) {
      if (typeof item === "number") {
        exitCode = item;
        continue;
      }
      for (const { stream, data } of item) {
        if (onOutput) await onOutput(asBuffer(data), stream);
        else output[stream].push(data);
        size += data.length;
      }
      if (!onOutput && size > OUTPUT_LIMIT)
        throw new Error("its output is over 256 MiB. Take it piece by piece with `onOutput`.");
    }
  } catch (error) {
    if (signal?.aborted) throw aborted(`The command ${argv[0]}`, signal);
    throw callFailed(error, "EXEC_FAILED", `Could not run ${argv[0]} in the container of ${state().image}`);
  }
  return { exitCode, stdout: Buffer.concat(output.stdout).toString(), stderr: Buffer.concat(output.stderr).toString() };
}
