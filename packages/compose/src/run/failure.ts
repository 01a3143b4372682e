import { type ErrorCode, FormulaError, type Inspection } from "@formulas/core";
import { type DockerResult, type Engine, quoteOutput, toFormulaError } from "@formulas/core/toolkit";
import type { Invocation } from "../command.ts";
import { isOneShot, type Model } from "../file/model.ts";
import { type Member, membersOf } from "./survey.ts";

const remedies: readonly (readonly [RegExp, string])[] = [
  [/already allocated|address already in use/i, "A fixed host port is taken. An isolated run gets free ones."],
  [/name .* is already in use/i, "A `container_name` is taken. An isolated run does without it."],
  [
    /pool overlaps/i,
    "A network has a fixed subnet, which only one project at a time can use. Take it out in an override file.",
  ],
  [
    /address pool|fully subnetted/i,
    "The engine has run out of networks. Run fewer projects at once, or widen `default-address-pools` in its daemon.json.",
  ],
];

/** Someone else's error, with the service's name in front. */
export function inService(service: string, thrown: unknown): FormulaError {
  const error = toFormulaError(thrown, "START_FAILED", "It did not start");
  const message = `The service "${service}" failed. ${error.message}`;
  return new FormulaError(error.code, message, { ...error.details, member: service, cause: error.cause });
}

/** The error for one container, with the end of its log. */
export async function serviceFailed(
  engine: Engine,
  code: ErrorCode,
  member: Member,
  problem: string,
): Promise<FormulaError> {
  const { service, inspection } = member;
  const output = await tailOf(engine, inspection);
  const { Running, ExitCode, OOMKilled } = inspection.State;
  const ending = Running && ExitCode === 0 ? {} : { exitCode: ExitCode, outOfMemory: OOMKilled };
  const log = output ? `The last lines of its log:\n${quoteOutput(output)}` : "Its log is empty.";
  return new FormulaError(code, `The service "${service}" ${problem}.\n${log}`, {
    member: service,
    image: inspection.Config.Image,
    output,
    ...ending,
  });
}

/** How a container ended, to follow its service's name. */
export function endingOf({ State }: Inspection): string {
  return State.OOMKilled ? "ran out of memory and was killed" : `exited with code ${State.ExitCode}`;
}

/** The error for an `up` that failed or ran out of time: the services at fault with their logs, then Compose's words. */
export async function upFailed(
  { engine, path, settings }: Invocation,
  model: Model,
  result: DockerResult,
): Promise<FormulaError> {
  const { output, timedOut, exitCode } = result;
  const members = await membersOf(engine, model.name).catch(() => []);
  const faults = members
    .flatMap((member) => {
      const fault = Object.hasOwn(model.services, member.service) && faultOf(member, model, result);
      return fault ? [{ member, fault }] : [];
    })
    .sort((a, b) => Number(a.member.inspection.State.Running) - Number(b.member.inspection.State.Running));
  const code = timedOut ? "WAIT_TIMEOUT" : "COMPOSE_FAILED";
  const errors = await Promise.all(faults.map(({ member, fault }) => serviceFailed(engine, code, member, fault)));
  const outcome = `The project of ${path} ${timedOut ? `was not ready after ${settings.timeout} ms` : "did not start"}.`;
  const reports = errors.map((error) => error.message);
  const checkFails = faults.some(({ member }) => failedCheck(member.inspection));
  const usualRemedy = timedOut
    ? "If it is only slow, raise `timeout`."
    : remedies.find(([pattern]) => pattern.test(output))?.[1];
  const message = [
    ...(checkFails ? [...reports, outcome] : [outcome, ...reports]),
    `The output of docker compose up:\n${quoteOutput(output)}`,
    checkFails ? "Mend the `healthcheck`, or what it reports." : usualRemedy,
  ];
  return new FormulaError(code, message.filter(Boolean).join("\n"), { exitCode, ...errors[0]?.details, path, output });
}

function faultOf(
  { service, inspection }: Member,
  model: Model,
  { timedOut, output }: DockerResult,
): string | undefined {
  const {
    Status,
    Running,
    ExitCode,
    Health,
    Error: refusal,
  } = inspection.State as Inspection["State"] & { Error?: string };
  if (Status === "created") return refusal ? `could not be started: ${refusal}` : undefined;
  if (ExitCode !== 0) return endingOf(inspection);
  if (!Running) return output.includes(`${inspection.Name.slice(1)} exited`) ? endingOf(inspection) : undefined;
  if (Health?.Status === "unhealthy" || (timedOut && Health?.Status === "starting")) {
    const last = failedCheck(inspection);
    if (!last) return "is not healthy, as its health check has not run to its end yet";
    const [, ...command] = (inspection.Config.Healthcheck as { Test?: string[] } | undefined)?.Test ?? [];
    const words = last.Output.trim() || `nothing, and exits with code ${last.ExitCode}`;
    return `is not healthy: it keeps failing \`${command.join(" ")}\`. Its health check says: ${words}`;
  }
  return timedOut && isOneShot(model, service) ? "has not finished" : undefined;
}

/** The last run of a running container's health check, if that failed. */
function failedCheck({ State }: Inspection): { ExitCode?: number; Output: string } | undefined {
  const last = State.Health?.Log?.at(-1);
  return State.Running && State.Health?.Status !== "healthy" && last?.ExitCode ? last : undefined;
}

async function tailOf(engine: Engine, inspection: Inspection): Promise<string> {
  let text = "";
  try {
    for await (const lines of engine.logs(inspection, 30)) text += lines;
  } catch {
    // The failure that the log belongs to matters more.
  }
  return text.trimEnd();
}
