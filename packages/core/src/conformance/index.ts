// `@formulas/core/conformance`: the checks that every service formula must pass, for any test runner.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { container } from "../container/container.ts";
import { controlOf } from "../container/control.ts";
import type { Container } from "../container/types.ts";
import { ifMissing } from "../engine/client.ts";
import { isFormulaError } from "../errors/formula-error.ts";
import { uniqueSuffix } from "../formula/identity.ts";
import type { Formula } from "../formula/types.ts";
import type { Address, Driver } from "../service/driver.ts";
import { serviceFacts } from "../service/facts.ts";
import { probe } from "../service/probe.ts";
import type { Connection, InContainer, ServerOptions } from "../service/types.ts";
import { parseUrl } from "../service/url.ts";
import { stack } from "../stack/stack.ts";

type ClientOf<C extends Connection> = Awaited<ReturnType<C["connect"]>>;

/** How the suite uses a service. */
export interface Subject<C extends Connection, Options> {
  /** Stores `value` on the server, replacing the one before. Without it and `read`, the checks only connect. */
  write?(client: ClientOf<C>, value: string): Promise<unknown>;
  /** The stored value, or `undefined` if there is none. Reading must not take it away. */
  read?(client: ClientOf<C>): Promise<string | undefined>;
  /** Options for each start. */
  readonly options?: Options;
  /** `false` for a server that has no passwords. */
  readonly authenticates?: boolean;
}

/** One check: pass both fields to your runner's `test`. */
export interface Check {
  readonly name: string;
  run(): Promise<void>;
}

/** The checks for a service function, such as `postgres`. Those that cannot apply to it are left out. */
export function conformance<C extends Connection, Options extends ServerOptions<never>>(
  service: (options?: Options) => Formula<C>,
  { write, read = async () => undefined, options, authenticates = true }: Subject<C, NoInfer<Options>>,
): Check[] {
  const facts = serviceFacts(service);
  assert(facts, "conformance() needs a function made by defineService or defineLocalService.");
  const driver = facts.driver as unknown as Driver<C>;
  // One password for all runs, so that one warm start serves them. It holds what means something in URLs, shells and SQL.
  const password = "p@ss:w/o?r#d%41 &$HOME'\"\\`é";
  const formula = (): Formula<C> => service({ ...options, ...(authenticates && { password }) } as Options);
  const open = (connection: C): Promise<ClientOf<C>> => connection.connect() as Promise<ClientOf<C>>;
  const addressIn = (url: string): Address<C> => parseUrl(driver, url, "The URL");

  async function readAt(address: Address<C>): Promise<string | undefined> {
    const client = await driver.connect(address);
    return read(client).finally(() => driver.close(client));
  }

  async function store(connection: C): Promise<string | undefined> {
    const client = await open(connection);
    if (!write) return undefined;
    const value = uniqueSuffix();
    await write(client, value);
    return value;
  }

  async function firstCall(): Promise<void> {
    await formula().use(async (connection) => {
      const value = await store(connection);
      assert.equal(
        await readAt(addressIn(connection.url)),
        value,
        "`url` does not lead to the same data as connect().",
      );
      if (!authenticates) return;
      await assert.rejects(
        readAt({ ...addressIn(connection.url), password: "wrong" }),
        "A wrong password was accepted.",
      );
    });
  }

  // A relay in another container dials the host and port of `internal.url`, and the driver logs in through it.
  async function fromAnotherContainer(): Promise<void> {
    const relayed = stack(async ({ add }) => {
      const server = await add("server", formula());
      const { host, port } = addressIn(server.internal.url);
      const command = ["nc", "-ll", "-p", "9000", "-e", "nc", host, String(port)];
      return { server, relay: await add("relay", container({ image: "busybox:latest", command, ports: [9000] })) };
    });
    await relayed.use(async ({ server, relay }) => {
      assert.equal(server.internal.host, "server");
      const value = await store(server);
      assert.equal(
        await readAt({ ...addressIn(server.internal.url), host: relay.host, port: relay.port(9000) }),
        value,
      );
    });
  }

  async function sideBySide(): Promise<void> {
    await stack({ one: formula(), two: formula() }).use(async ({ one, two }) => {
      assert.notEqual(one.port, two.port);
      await store(one);
      assert.equal(await read(await open(two)), undefined, "One server's data showed on the other.");
    });
  }

  async function secrecy(): Promise<void> {
    const failing = { run: (connection: C) => Promise.reject(new Error(`${connection.url} ${password}`)) };
    const error = await service({ ...options, password, init: failing } as unknown as Options)
      .use(() => undefined)
      .catch((thrown: unknown) => thrown);
    assert(isFormulaError(error, "INIT_FAILED"), "A failing `init` did not give INIT_FAILED.");
    await formula().use(async (connection) => {
      const labels = (await containerOf(connection)?.inspect())?.Config.Labels;
      const logged = [formula(), connection, connection.config, connection.env, connection.internal, labels, error];
      const shown = logged.map((value) => inspect(value, { depth: 8, getters: true })).join("\n");
      for (const spelling of ["p@ss:w", "p%40ss"])
        assert(!shown.includes(spelling), "The password shows in a log, label or error.");
    });
  }

  async function nothingLeft(): Promise<void> {
    const connection = await formula().start();
    const address = addressIn(connection.url);
    const control = controlOf(containerOf(connection));
    await open(connection).finally(connection.stop);
    await assert.rejects(probe(driver, address), "The server still answers after the stop.");
    if (!control) return;
    const { Id, Mounts } = control.inspection();
    assert.equal(
      await control.engine.call("inspectContainer", { id: Id }).catch(ifMissing),
      undefined,
      "Its container is left.",
    );
    for (const { Name: name } of Mounts) {
      if (!name || name.startsWith("formulas-cache-")) continue;
      assert.equal(
        await control.engine.call("volumeLabels", { name }).catch(ifMissing),
        undefined,
        `The volume ${name} is left.`,
      );
    }
  }

  const checks: [string, () => Promise<void>, boolean][] = [
    [`the first call after start succeeds${authenticates ? ", and a wrong password is refused" : ""}`, firstCall, true],
    ["internal.url works from another container", fromAnotherContainer, facts.image !== undefined],
    ["two run side by side", sideBySide, true],
    ["no secret shows", secrecy, authenticates],
    ["nothing is left", nothingLeft, true],
  ];
  return checks.filter(([, , applies]) => applies).map(([name, run]) => ({ name, run }));
}

function containerOf(connection: Connection): Container | undefined {
  return (connection as Partial<InContainer>).container;
}
