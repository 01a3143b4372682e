import { invalidOption, type Rule, readOption, readOptions, rule } from "../base/options/rules.ts";
import { defaultTimeout } from "../base/settings.ts";
import { controlOf } from "../container/control.ts";
import { HOST_NAME } from "../container/host-ports/relay.ts";
import type { Container } from "../container/types.ts";
import type { Formula } from "../formula/types.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";
import { openConnection } from "./connection.ts";
import type { ServiceDefinition } from "./definition.ts";
import type { Address } from "./driver.ts";
import { urlVariables } from "./facts.ts";
import { createOnServer } from "./forks.ts";
import { attachRules, concealLogin } from "./options.ts";
import { type RunningService, type Server, serverIn } from "./server.ts";
import { initialise, listSteps } from "./start/initialise.ts";
import { logIn } from "./start/log-in.ts";
import type { AttachOptions, Connection } from "./types.ts";
import { parseUrl } from "./url.ts";

type Definition<C extends Connection> = Required<
  Pick<ServiceDefinition<C, unknown, unknown, unknown>, "name" | "driver" | "fromContainer">
> & {
  readonly attachOptions?: Readonly<Record<string, Rule>>;
};

const serverRule = rule.instance(
  "a URL or a running container",
  (value) => typeof value === "string" || controlOf(value) !== undefined,
);

/** The formula for a server that already runs. */
export function attach<C extends Connection>(
  definition: Definition<C>,
  target: string | Container<never>,
  given: AttachOptions<C> = {},
): Formula<C> {
  const { driver } = definition;
  const name = `${definition.name}.attach`;
  const rules = { ...attachRules(driver), containerPort: rule.integer(1, 65_535), ...definition.attachOptions };
  const { containerPort, ...options } = readOptions(name, rules, given);
  if (containerPort && typeof target === "string")
    throw invalidOption(`${name}(): containerPort`, "is for a container. With a URL, put the port into that.");
  const { init: initOption, timeout: patience, username: _username, password: _password, ...own } = options;
  const overrides = Object.fromEntries(
    Object.entries(options).filter(([key]) => key === "username" || key === "password"),
  );
  if (initOption && !driver.forks) {
    throw invalidOption(
      `${name}(): init`,
      `needs a database of our own, which ${definition.name} does not have. Prepare the data in the test.`,
    );
  }
  readOption(serverRule, target, `${name}(): the server`);
  const located =
    typeof target === "string" ? parseUrl(driver, target, `${name}(): the server`) : (target as Container);
  if (typeof target === "string")
    for (const login of [located, { ...located, ...overrides }]) concealLogin(driver.name, login);

  return makeFormula({
    name,
    identity: [typeof target === "string" ? target : target.id, options, containerPort],
    forkable: driver.forks !== undefined,
    urlVariables: urlVariables(driver),
    async acquire(scope) {
      const steps = await listSteps(initOption, driver.scripts);
      const found = controlOf(located)
        ? await inContainer(definition, located as Container, containerPort)
        : atAddress(located as Address<C>);
      const server: Server<C> = {
        ...found,
        site: () => ({ ...found.site(), address: { ...found.site().address, ...overrides }, attached: own }),
      };
      await logIn(driver, server.site().address, patience ?? defaultTimeout(10_000), scope.signal);
      const service: RunningService<C> = { driver, server };
      if (initOption === undefined) {
        return openConnection(
          scope,
          service,
          {},
          {
            reset: `would empty a database that we did not create.${driver.forks ? " Use fork(), or give `init`." : ""}`,
          },
        );
      }
      const fork = await createOnServer(scope, service, (forks, database) =>
        forks.create(server.site(), database, undefined),
      );
      await initialise(scope, service, steps, fork);
      const site = { ...server.site(), address: { ...server.site().address, ...fork } };
      const snapshot = await createOnServer(scope, service, (forks, copy) => forks.snapshot(site, copy));
      return openConnection(scope, { ...service, snapshot }, fork);
    },
  });
}

function atAddress<C>(address: Address<C>): Server<C> {
  // A container reaches this machine's loopback under that name, given `hostPorts`.
  const host = /^(localhost|127\.[\d.]+|::1)$/.test(address.host) ? HOST_NAME : address.host;
  return { site: () => ({ address }), internal: () => ({ host, port: address.port }) };
}

async function inContainer<C extends Connection>(
  { driver, fromContainer }: Definition<C>,
  container: Container,
  port = driver.port,
): Promise<Server<C>> {
  const { env: given, command } = controlOf(container).state();
  const env = { ...given };
  for (const [variable, path] of Object.entries(env)) {
    if (!/(PASSWORD|PASS|USER|USERNAME|DB|DATABASE)_FILE$/.test(variable)) continue;
    // Secrets are often mounted in memory, where only a command can read them.
    const { exitCode, stdout } = await container.exec(["cat", path]);
    if (exitCode === 0) env[variable.slice(0, -"_FILE".length)] ||= stdout.replace(/\n+$/, "");
  }
  const login = fromContainer({ env, command });
  concealLogin(driver.name, login);
  return serverIn(container, port, () => login, driver.otherPorts);
}
