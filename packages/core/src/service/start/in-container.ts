import { cachesData, defaultStopTimeout } from "../../base/state/settings.ts";
import { controlOf } from "../../container/control.ts";
import { listUploads } from "../../container/files.ts";
import { launchContainer } from "../../container/launch.ts";
import { digestContents, type Plan, planContainer } from "../../container/plan.ts";
import { shareContainer } from "../../container/shared.ts";
import type { Container, ContainerOptions, Wait } from "../../container/types.ts";
import { condition, meet } from "../../container/wait/condition.ts";
import { waitUntilReady } from "../../container/wait/ready.ts";
import type { Scope } from "../../formula/types.ts";
import { removeWith } from "../../lifetime/removal.ts";
import type { Resolved, ServiceDefinition } from "../definition.ts";
import type { Login, Site } from "../driver.ts";
import { planInit } from "../init/plan.ts";
import { dataOptions } from "../options.ts";
import { checkShareable, serve } from "../serve.ts";
import { type Server, serverIn } from "../source.ts";
import type { Connection, ServiceOptions } from "../types.ts";
import {
  collectVolumes,
  filling,
  fillVolume,
  newVolumeStore,
  restoring,
  volumeLabels,
} from "../warm-starts/volume-store.ts";
import { boot, type Launcher } from "./boot.ts";
import { forUser } from "./container-options.ts";
import { openedFolders } from "./data-folders.ts";
import { fingerprints } from "./initialise.ts";
import { probe, untilAccepted } from "./log-in.ts";

/** One start of a service in a container. */
export interface ContainerStart<C extends Connection, Options, Defaults> {
  readonly definition: ServiceDefinition<C, Options, Defaults, unknown>;
  readonly options: Resolved<Options, Defaults> & ServiceOptions<C>;
  readonly container: ContainerOptions;
}

interface ContainerServer<C> extends Server<C> {
  readonly container: Container;
  /** The fields of the login that were made for this container. */
  readonly issued: Partial<Login<C>>;
}

/** A restart is meant to keep the data, so the server gets time to write it. */
const RESTART_GRACE = 30_000;

/** Starts a service's container, or joins its share, and gives the connection. */
export async function startInContainer<C extends Connection, Options, Defaults>(
  scope: Scope,
  start: ContainerStart<C, Options, Defaults>,
): Promise<C> {
  const { definition, options } = start;
  const { name, driver } = definition;
  const steps = await planInit(options.init, driver.scripts);
  const [plan] = await Promise.all([planContainer(scope, start.container), driver.load()]);
  const { linger } = plan;
  if (linger === undefined)
    return serve(scope, driver, await boot(scope, name, driver, launcher(start, plan), steps), options, false);

  checkShareable(name, steps);
  const contents = [name, definition.packageVersion, dataOptions(options), options.wait, await fingerprints(steps)];
  const { container, extra } = await shareContainer(scope, { ...plan, linger }, contents, async (inner) => {
    const { server, snapshot } = await boot(inner, name, driver, launcher(start, plan), steps);
    return { container: server.container, extra: { issued: server.issued, snapshot } };
  });
  return serve(
    scope,
    driver,
    { server: ownServer(start, container, extra.issued), snapshot: extra.snapshot },
    options,
    true,
  );
}

function ownServer<C extends Connection, Options, Defaults>(
  { definition, options }: ContainerStart<C, Options, Defaults>,
  container: Container,
  issued: Partial<Login<C>>,
): ContainerServer<C> {
  const login = (): Login<C> => ({ ...definition.login(options, container), ...issued });
  const { site, internal } = serverIn<C>(container, definition.driver.port, login);
  return { container, issued, internal, site: () => ({ ...site(), container }) };
}

function launcher<C extends Connection, Options, Defaults>(
  start: ContainerStart<C, Options, Defaults>,
  plan: Plan,
): Launcher<ContainerServer<C>> {
  const { definition, options } = start;
  const { driver, data } = definition;
  const { engine } = plan;
  // A mount of the user's may hold or feed the data, and we cannot tell when its contents change.
  const mountsData = options.container?.mounts?.some(({ type }) => type !== "tmpfs");

  function loggedIn(issued: Partial<Login<C>>): Wait<never> {
    const site = (container: Container): Site<C> => ownServer(start, container, issued).site();
    return inOrder(
      untilAccepted(`${definition.name}'s set-up`, driver, (container) =>
        definition.prepare?.(site(container), options),
      ),
      untilAccepted(`a login to ${definition.name}`, driver, (container) => probe(driver, site(container).address)),
    );
  }

  async function launch(scope: Scope, planned: Plan): Promise<ContainerServer<C>> {
    const { login: issued = {}, files = [] } = (await definition.issue?.(options, engine.host)) ?? {};
    const losesData = data && options.storage !== "disk" && !mountsData;
    const folders = openedFolders(planned, data, options.container);
    const container = await launchContainer(
      scope,
      {
        ...planned,
        uploads: [...folders, ...planned.uploads, ...(await listUploads(forUser(files, planned.options.user)))],
      },
      {
        wait: inOrder(loggedIn(issued), options.wait, options.container?.wait),
        stopTimeout: planned.options.stopTimeout ?? Math.max(defaultStopTimeout(), RESTART_GRACE),
        refusals: {
          restart: losesData ? 'its data is in memory and would be lost. Set `storage: "disk"`.' : undefined,
        },
      },
    );
    return ownServer(start, container, issued);
  }

  const cold = (scope: Scope): Promise<ContainerServer<C>> => launch(scope, plan);
  if (!data?.keepAfter || options.cache === false || mountsData || !cachesData() || engine.unsupported["warm starts"])
    return { cold };
  const { path, keepAfter } = data;
  return {
    cold,
    warm: {
      key: async () => [
        engine.endpoint,
        definition.packageVersion,
        dataOptions(options),
        await digestContents(plan, { ...plan.options, labels: undefined, ports: undefined }),
      ],
      async restore(scope, { store, seal }) {
        if (store.kind !== "volume") throw new Error("it is not a volume");
        if (!(await engine.volumes.labels(store.name))) throw new Error("its volume has gone");
        return launch(scope, restoring(plan, path, store, seal));
      },
      async fill(scope) {
        const store = newVolumeStore(engine);
        const keep = removeWith(scope, store);
        const creating = engine.volumes.create(store.name, volumeLabels(engine));
        const collecting = collectVolumes(engine);
        const settled = Promise.allSettled([creating, collecting]);
        scope.defer(() => settled);
        await creating;
        const server = await launch(scope, filling(plan, path, store, keepAfter));
        async function save({ signal }: Scope) {
          // Only root may write to a new volume, so for any other user the stop would be for nothing.
          const user = controlOf(server.container).state().user;
          if (!/^(root|0|)(:|$)/.test(user)) return undefined;
          if ((await data?.beforeKeep?.(server.site())) === false) return undefined;
          const saved = await fillVolume(server.container, store, signal);
          await waitUntilReady(
            server.container,
            [],
            { wait: loggedIn(server.issued), timeout: plan.options.timeout },
            signal,
          );
          return saved;
        }
        return { server, save, keep };
      },
    },
  };
}

function inOrder(...waits: (Wait | undefined)[]): Wait<never> {
  return condition("the server", [], null, async (watch) => {
    for (const one of waits) if (one) await meet(one, watch);
  });
}
