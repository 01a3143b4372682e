import { FormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf, systemCode } from "../../base/errors/wrapping.ts";
import type { Candidate } from "./discovery.ts";

/** A place where no engine answered, and why. */
export interface FailedAttempt {
  readonly place: Candidate;
  readonly cause: unknown;
}

const plainWords: Readonly<Record<string, string>> = {
  ENOENT: "no such socket",
  ENOTDIR: "no such socket",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ECONNREFUSED: "nothing listens there",
  ENOTFOUND: "no such host",
};

const remedies: readonly (readonly [RegExp, string])[] = [
  [
    /^(unix|npipe):.*: permission denied$/,
    'Give your user access to the socket: on Linux, run `sudo usermod -aG docker "$USER"` and log in again; in a container, add the socket\'s group with --group-add.',
  ],
  [
    /^ssh:/,
    "`ssh` must log in there without a prompt (by a key or an agent, to a known host), and that user must be able to run `docker`.",
  ],
  [
    /^tcp:.*(certificate|TLS|SSL|HTTPS|\.pem)/is,
    "An engine on TLS needs DOCKER_TLS_VERIFY=1, and DOCKER_CERT_PATH set to the folder of its ca.pem, cert.pem and key.pem. One without TLS needs DOCKER_TLS_VERIFY unset.",
  ],
];

/** The error for a search that found no engine: each place, its reason, and what to do. */
export function unavailable(attempts: readonly FailedAttempt[]): FormulaError {
  const lines = attempts.map(
    ({ place, cause }) =>
      `${place.endpoint.url} (${place.source}): ${plainWords[systemCode(cause) ?? ""] ?? reasonOf(cause)}`,
  );
  const particular = remedies.filter(([sign]) => lines.some((line) => sign.test(line))).map(([, remedy]) => remedy);
  const undo = attempts[0]?.place.undo;
  const general = undo
    ? `No other engine was tried, as you named this one. Start it, or ${undo}.`
    : "Start Docker or Podman, or set DOCKER_HOST to where it listens.";
  const { cause } = attempts.find((attempt) => systemCode(attempt.cause) !== "ENOENT") ?? attempts[0] ?? {};
  const message = ["No container engine answered. Tried:", ...lines.map((line) => `  ${line}`), ...particular, general];
  return new FormulaError("ENGINE_UNAVAILABLE", message.join("\n"), { cause });
}

/** The error for a search that this process was unable to make. */
export function cannotAsk({ endpoint }: Candidate, cause: unknown): FormulaError {
  const remedy =
    systemCode(cause) === "ERR_ACCESS_DENIED"
      ? "Node's permission model forbids it. Allow that path with --allow-fs-read, or run the tests without --permission."
      : "Check that the dependencies of @formulas/core are installed, and that it is not bundled.";
  return new FormulaError(
    "ENGINE_UNAVAILABLE",
    `Could not ask the engine at ${endpoint.url}: ${reasonOf(cause)}\n${remedy}`,
    { cause },
  );
}
