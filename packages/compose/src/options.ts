import { resolve } from "node:path";
import type { PullPolicy, Secret, Shared, Wait } from "@formulas/core";
import { invalidOption, rule } from "@formulas/core/service";
import { containerRules, type Rules, readOptions, serviceFacts } from "@formulas/core/toolkit";
import { isOneShot, type Model } from "./file/model.ts";
import type { ComposeProject, Connect, Connections, NoConnections } from "./project/types.ts";

/** Options of `compose()`. */
export interface ComposeOptions<C extends Connect = NoConnections> {
  /** The compose files, later ones overriding earlier ones. Default: what `docker compose` finds in `cwd`. */
  readonly files?: string | readonly string[];
  /** Where to look for files, and what `files`, `envFiles` and `logs` are relative to. Default: the working directory. */
  readonly cwd?: string;
  /** Default: a unique one. What exists under this name already is used, and never removed. */
  readonly projectName?: string;
  /** Variables for the files' `${…}`, beside this process's. */
  readonly env?: Readonly<Record<string, string | Secret>>;
  /** Files of such variables, in place of `.env`. */
  readonly envFiles?: string | readonly string[];
  /** The profiles to turn on. */
  readonly profiles?: readonly string[];
  /** Only these services, and those that they depend on. */
  readonly services?: readonly string[];
  /** How many replicas of a service to run. */
  readonly scale?: Readonly<Record<string, number>>;
  /** Whether to build the services that have `build`. Default: yes; with `isolate: false`, only missing images. */
  readonly build?: boolean;
  /** When to pull images. Default: each service's `pull_policy`, then `FORMULAS_PULL`, then `"missing"`. */
  readonly pull?: PullPolicy;
  /** How long the project may take to be ready, in ms, not counting pulls and builds. Default: 120,000, or `FORMULAS_TIMEOUT` if that is more. */
  readonly timeout?: number;
  /** Gives all equal starts, in any process of this user and project, the same containers and the same data. */
  readonly shared?: Shared;
  /** When a service is ready, in place of its health check and ports. `"*"` stands for all others but one-shots. */
  readonly wait?: Readonly<Record<string, Wait>>;
  /** A last check of the whole, which is retried while it throws, or returns `false`, `null`, `0` or `""`. */
  readonly ready?: (project: ComposeProject<Connections<NoInfer<C>>>) => unknown;
  /** `false` keeps the names, host ports and volumes that the files fix. */
  readonly isolate?: boolean;
  /** Outside containers and external networks, or `"host"`, that an isolated run may use although they hold data. */
  readonly reach?: readonly string[];
  /** `"start-only"` leaves the project running, and `"attach"` only joins a running one. Default: `"start-and-stop"`. */
  readonly lifecycle?: "start-and-stop" | "start-only" | "attach";
  /** A folder in which each service's log is saved, at the stop or after a failure. */
  readonly logs?: string;
  /** Typed connections: `{ db: postgres }` by service name, or `[postgres, redis]` by image. */
  readonly connect?: C;
}

/** The options after their check, with defaults filled in and paths resolved. */
export interface Settings extends Omit<ComposeOptions<Connect>, "ready"> {
  readonly cwd: string;
  readonly files?: readonly string[];
  readonly envFiles?: readonly string[];
  readonly timeout: number;
  readonly isolate: boolean;
  readonly ready?: (project: ComposeProject<unknown>) => unknown;
}

const path = rule.text("a path", (text) => text !== "" && text !== "-");
const paths = rule.either(rule.list(path, "an array of paths"), path);
const serviceName = rule.text("the name of a service", /^[\w.-]+$/);
const serviceFunction = rule.instance(
  "a service such as postgres, without parentheses",
  (value) => serviceFacts(value)?.fromContainer !== undefined,
);
const notEmpty = (value: string | readonly string[]): string | false =>
  value.length === 0 && "must not be empty. Leave it out to get the default.";

const rules: Rules<ComposeOptions> = {
  files: rule.refine(paths, notEmpty),
  cwd: rule.path(),
  projectName: rule.text("a name of lower-case letters, digits, dashes and underscores", /^[a-z0-9][a-z0-9_-]*$/),
  env: containerRules.env,
  envFiles: paths,
  profiles: rule.list(rule.text('the name of a profile, or "*"', /^(\*|\w[\w.-]*)$/)),
  services: rule.refine(rule.list(serviceName), notEmpty),
  scale: rule.record(rule.integer(), serviceName),
  build: rule.boolean(),
  pull: containerRules.pull,
  timeout: containerRules.timeout,
  shared: containerRules.shared,
  wait: rule.record(containerRules.wait, rule.text('the name of a service, or "*"', /^(\*|[\w.-]+)$/)),
  ready: rule.callback(),
  isolate: rule.boolean(),
  reach: rule.list(rule.text('the name of a container or network, or "host"', /^\w[\w.-]*$/)),
  lifecycle: rule.choice("start-and-stop", "start-only", "attach"),
  logs: path,
  connect: rule.either(rule.record(serviceFunction, serviceName), rule.list(serviceFunction)),
};

/** Checks the options, and resolves their paths. */
export function readSettings(given: object): Settings {
  const options = readOptions("compose", rules, given) as ComposeOptions<Connect>;
  const { cwd = process.cwd(), files, envFiles, logs, lifecycle = "start-and-stop" } = options;
  if (options.shared && lifecycle !== "start-and-stop") {
    throw invalidOption(
      "compose(): shared",
      `ends the project after its last holder, which "${lifecycle}" never does.`,
    );
  }
  const resolved = (list?: string | readonly string[]): string[] | undefined =>
    list === undefined ? undefined : [list].flat().map((one) => resolve(cwd, one));
  return Object.freeze({
    timeout: 120_000,
    isolate: true,
    ...options,
    cwd,
    lifecycle,
    files: resolved(files),
    envFiles: resolved(envFiles),
    logs: resolved(logs)?.[0],
  }) as Settings;
}

/** The user's wait for a service, if there is one. */
export function waitFor({ wait = {} }: Settings, model: Model, service: string): Wait | undefined {
  if (Object.hasOwn(wait, service)) return wait[service];
  return isOneShot(model, service) ? undefined : wait["*"];
}
