// One server in a container: its launch, and the login that proves it ready.
import { debug } from "../../base/debug.ts";
import { defaultStopTimeout } from "../../base/settings.ts";
import { listUploads } from "../../container/files.ts";
import { launchContainer } from "../../container/launch.ts";
import type { Plan } from "../../container/plan.ts";
import type { Container, Wait } from "../../container/types.ts";
import { condition, meet } from "../../container/wait/condition.ts";
import { waitUntilReady } from "../../container/wait/ready.ts";
import type { Scope } from "../../formula/types.ts";
import type { Resolved, ServiceDefinition } from "../definition.ts";
import type { Login, Site } from "../driver.ts";
import { type Server, serverIn } from "../server.ts";
import type { Connection, ServiceOptions } from "../types.ts";
import { forUser } from "./container-options.ts";
import { openedFolders } from "./data-folders.ts";
import { probe, untilAccepted } from "./log-in.ts";

/** A service that runs in a container, with the options of one start. */
export interface ContainerService<C extends Connection, Options, Defaults> {
  readonly definition: ServiceDefinition<C, Options, Defaults, unknown>;
  readonly options: Resolved<Options, Defaults> & ServiceOptions<C>;
}

/** A server in a container of ours. */
export interface ContainerServer<C> extends Server<C> {
  readonly container: Container;
  /** The fields of the login that were made for this container. */
  readonly issued: Partial<Login<C>>;
}

/** A restart is meant to keep the data, so the server gets time to write it. */
const RESTART_GRACE = 30_000;

/** Whether a mount of the user's may hold or feed the server's data. */
export function hasMountedData({ container }: Pick<ServiceOptions<unknown>, "container">): boolean {
  return container?.mounts?.some(({ type }) => type !== "tmpfs") ?? false;
}

/** Starts the planned container, and resolves when a login succeeds and the user's waits are met. */
export async function launchServer<C extends Connection, Options, Defaults>(
  scope: Scope,
  service: ContainerService<C, Options, Defaults>,
  plan: Plan,
): Promise<ContainerServer<C>> {
  const { definition, options } = service;
  const { login: issued = {}, files = [] } = (await definition.issue?.(options, plan.engine.host)) ?? {};
  const uploads = [
    ...openedFolders(plan, definition.data, options.container),
    ...plan.uploads,
    ...(await listUploads(forUser(files, plan.options.user))),
  ];
  const inMemory = definition.data && options.storage !== "disk" && !hasMountedData(options);
  const settings = {
    wait: inOrder(loggedIn(service, issued), options.wait, options.container?.wait),
    stopTimeout: plan.options.stopTimeout ?? Math.max(defaultStopTimeout(), RESTART_GRACE),
    refusals: {
      restart: inMemory ? 'its data is in memory and would be lost. Set `storage: "disk"`.' : undefined,
      commit: definition.data && "its data is in a mount, which an image leaves out. Use `init`, or checkpoint().",
    },
  };
  const container = await launchContainer(scope, { ...plan, uploads, atEngineHost: files.length > 0 }, settings);
  debug(`${definition.name}: logged in`);
  return containerServer(service, container, issued);
}

/** The server in a container that runs. */
export function containerServer<C extends Connection, Options, Defaults>(
  { definition, options }: ContainerService<C, Options, Defaults>,
  container: Container,
  issued: Partial<Login<C>>,
): ContainerServer<C> {
  const login = (): Login<C> => ({ ...definition.login(options, container), ...issued });
  const { site, internal } = serverIn<C>(container, definition.driver.port, login, definition.driver.otherPorts);
  return { container, issued, internal, site: () => ({ ...site(), container }) };
}

/** Resolves when a server that has started again inside its container accepts a login. */
export function waitForLogin<C extends Connection, Options, Defaults>(
  service: ContainerService<C, Options, Defaults>,
  { container, issued }: ContainerServer<C>,
  timeout: number | undefined,
  signal: AbortSignal,
): Promise<void> {
  return waitUntilReady(container, [], { wait: loggedIn(service, issued), timeout }, signal);
}

function loggedIn<C extends Connection, Options, Defaults>(
  service: ContainerService<C, Options, Defaults>,
  issued: Partial<Login<C>>,
): Wait<never> {
  const { definition, options } = service;
  const { name, driver } = definition;
  const site = (container: Container): Site<C> => containerServer(service, container, issued).site();
  return inOrder(
    untilAccepted(`${name}'s set-up`, driver, (container) => definition.prepare?.(site(container), options)),
    untilAccepted(`a login to ${name}`, driver, (container) => probe(driver, site(container).address)),
  );
}

function inOrder(...waits: (Wait | undefined)[]): Wait<never> {
  return condition("the server", [], null, async (watch) => {
    for (const one of waits) if (one) await meet(one, watch);
  });
}
