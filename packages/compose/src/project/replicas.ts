import {
  type Container,
  FormulaError,
  type Inspection,
  isFormulaError,
  type Port,
  type Scope,
  type Wait,
  wait,
} from "@formulas/core";
import { invalidOption, rule } from "@formulas/core/service";
import { type ContainerHandle, readOption, toFormulaError } from "@formulas/core/toolkit";
import { isOneShot, networkOwner } from "../file/model.ts";
import { waitFor } from "../options.ts";
import type { Plan } from "../plan.ts";
import { graceOf } from "../run/grace.ts";
import { isCutOff } from "../run/ports.ts";
import type { StackPlace } from "../run/stack.ts";
import type { Member } from "../run/survey.ts";
import type { ServiceContainer } from "./types.ts";

/** One container of a service, and what we know of its readiness. */
export interface Replica {
  readonly service: string;
  readonly container: ServiceContainer;
  readonly handle: ContainerHandle;
  /** Set if it has no health check, port or wait to show that it works. */
  readonly unproven: boolean;
  /** Whether the user's wait asks for this exit code. */
  awaitsExitCode(code: number): boolean;
}

interface Terms {
  readonly stack?: StackPlace;
  /** Why it must not be stopped or paused, if it must not. */
  readonly refusal?: string;
}

/** The running containers of the plan's services. Nothing is waited for, or removed on their account. */
export async function openReplicas(
  scope: Scope,
  plan: Plan,
  members: readonly Member[],
  terms: Terms,
): Promise<Replica[]> {
  const listed = Object.keys(plan.model.services).flatMap((name) => members.filter(({ service }) => service === name));
  const replicas = await Promise.all(listed.map((member) => openReplica(scope, plan, member, terms)));
  // The ports of a service that uses another's network are published by that one.
  for (const { service, container } of replicas) {
    const owner = replicas.find((one) => one.service === networkOwner(plan.model, service));
    if (owner && owner.service !== service) Object.assign(container, { port: owner.container.port });
  }
  return replicas;
}

async function openReplica(scope: Scope, plan: Plan, member: Member, { stack, refusal }: Terms): Promise<Replica> {
  const { service, inspection } = member;
  const { engine, settings } = plan;
  const own = waitFor(settings, plan.model, service);
  const condition = own ?? usualWait(plan, member);
  const host = networkOwner(plan.model, service);
  const handle = await engine.openContainer(scope, inspection.Id, {
    wait: condition ?? wait.none(),
    timeout: settings.timeout,
    stopTimeout: plan.model.services[service]?.stop_grace_period ? graceOf(member) : undefined,
    ports: isCutOff(plan.model, service, inspection) ? [] : undefined,
    alias: stack?.aliases.get(host)?.[0] ?? host,
    refusal,
  });
  return {
    service,
    container: Object.assign(handle.container, levers(handle, service, refusal), {
      port: portOf(handle, plan, service),
    }),
    handle,
    unproven: condition === undefined,
    awaitsExitCode: (code) => new RegExp(`${wait.exit(code).description}\\b`).test(own?.description ?? ""),
  };
}

// Core's advice is about its own `ports` option. Here the usual mistake is to ask for the file's host port.
function portOf(handle: ContainerHandle, { model }: Plan, service: string): Container["port"] {
  const { port: hostPort } = handle.container;
  return (port: Port) => {
    try {
      return hostPort(port);
    } catch (error) {
      if (!isFormulaError(error, "PORT_NOT_PUBLISHED") || !handle.inspection().State.Running) throw error;
      const meant = model.services[service]?.ports?.find(
        ({ published }) => Number(published) === Number.parseInt(String(port), 10),
      );
      const remedy = meant
        ? `That is its host port in the file. Ask for the container's port, ${meant.target}.`
        : "Add it to the service's `ports` in the file, or name it in a `wait` for the service.";
      const published = Object.keys(handle.ports()).join(", ") || "none";
      const problem = `The service "${service}" does not publish port ${port}. It publishes ${published}.`;
      throw new FormulaError("PORT_NOT_PUBLISHED", `${problem}\n${remedy}`, { ...error.details, member: service });
    }
  };
}

function usualWait(plan: Plan, { service, inspection }: Member): Wait | undefined {
  if (isOneShot(plan.model, service)) return wait.exit();
  const health = hasHealthCheck(inspection) ? [wait.health()] : [];
  const ports = Object.keys(isCutOff(plan.model, service, inspection) ? {} : (inspection.HostConfig.PortBindings ?? {}))
    .filter((key) => key.endsWith("/tcp"))
    .map((key) => wait.port(Number.parseInt(key, 10)));
  if (ports.length > 0) return wait.all(...health, ...ports);
  // A job that runs the app's image has that image's health check, and never passes it.
  return health[0] && wait.any(wait.exit(), health[0]);
}

function hasHealthCheck({ Config }: Inspection): boolean {
  const [kind = "NONE"] = (Config.Healthcheck as { Test?: string[] } | undefined)?.Test ?? [];
  return kind !== "NONE";
}

const signalRule = rule.text('a signal such as "SIGTERM"', /^SIG[A-Z0-9+-]+$/);

function levers(
  handle: ContainerHandle,
  service: string,
  refusal: string | undefined,
): Pick<ServiceContainer, "halt" | "resume" | "kill"> {
  const { resume } = handle.container;

  async function attempt(action: string, work: () => Promise<void>): Promise<void> {
    if (refusal) throw invalidOption(`Cannot ${action} the service "${service}":`, refusal);
    try {
      await work();
    } catch (error) {
      throw toFormulaError(error, "CONTAINER_FAILED", `Could not ${action} the service "${service}"`);
    }
  }

  return {
    halt: () => attempt("halt", handle.halt),
    resume: () => attempt("resume", resume),
    kill: (signal = "SIGKILL") =>
      attempt("kill", () => handle.kill(readOption(signalRule, signal, "kill(): the signal"))),
  };
}
