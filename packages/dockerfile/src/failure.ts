import { FormulaError } from "@formulas/core";
import { type DockerResult, quoteOutput } from "@formulas/core/toolkit";

/** The error for a build that failed or ran out of time: first the step, then all of the output. */
export function buildFailed(result: DockerResult, file: string | undefined, timeout: number): FormulaError {
  const { output, exitCode, timedOut } = result;
  const lines = output.trimEnd().split("\n");
  const step = (timedOut ? openStep(lines) : failedStep(lines)) ?? lastClassicStep(lines);
  const line = Number(/^ *(\d+) \| >>>/m.exec(output)?.[1]) || undefined;
  const subject = `The build of ${file ?? "the inline Dockerfile"}`;
  const place = `${step ? ` at ${step.title}` : ""}${line ? ` (line ${line})` : ""}`;
  const reason = lines.findLast((one) => /^error:/i.test(one))?.replace(/^error: (failed to (solve|build): )*/i, "");
  const message = [
    timedOut
      ? `${subject} was ended after ${timeout} ms${place}.`
      : `${subject} failed${place}: ${reason ?? lines.at(-1)}`,
    step?.printed && quoteOutput(step.printed),
    timedOut && "If it is only slow, raise `timeout`. The steps that finished stay cached.",
    output && `The whole output:\n${quoteOutput(output)}`,
  ];
  return new FormulaError("BUILD_FAILED", message.filter(Boolean).join("\n"), { path: file, line, exitCode, output });
}

interface Step {
  readonly title: string;
  /** The last lines that it printed. */
  readonly printed: string;
}

// Steps run side by side. Each line begins with its step's number, and a step's first line is its title.
function stepNumbered(lines: readonly string[], number: string | undefined): Step | undefined {
  const own = lines.filter((line) => line.startsWith(`${number} `)).map((line) => line.replace(/^\S+ /, ""));
  const printed = own.flatMap((line) => /^\d+\.\d+ (.*)/s.exec(line)?.[1] ?? []);
  return own[0] ? { title: own[0], printed: printed.slice(-30).join("\n") } : undefined;
}

function failedStep(lines: readonly string[]): Step | undefined {
  return stepNumbered(lines, lines.find((line) => /^#\d+ ERROR/.test(line))?.split(" ")[0]);
}

// The classic builder and Podman's run one step at a time.
function lastClassicStep(lines: readonly string[]): Step | undefined {
  const heading = /^(?:\[\d+\/\d+\] )?step (\d+\/\d+) ?: /i;
  const title = lines.findLast((line) => heading.test(line))?.replace(heading, "[$1] ");
  return title ? { title, printed: "" } : undefined;
}

function openStep(lines: readonly string[]): Step | undefined {
  const numbers = (pattern: RegExp): string[] => lines.flatMap((line) => pattern.exec(line)?.[1] ?? []);
  const finished = new Set(numbers(/^(#\d+) (DONE|CACHED)/));
  return stepNumbered(
    lines,
    numbers(/^(#\d+) \[/).findLast((number) => !finished.has(number)),
  );
}
