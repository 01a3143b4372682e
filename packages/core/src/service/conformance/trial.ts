// One run of a service, on which all checks are made: a start that succeeds, beside it one whose `init` fails, and a shared one with the cache off.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { isFormulaError } from "../../base/errors/formula-error.ts";
import { container } from "../../container/container.ts";
import { controlOf } from "../../container/control.ts";
import type { Container } from "../../container/types.ts";
import { ifMissing } from "../../engine/errors.ts";
import { uniqueSuffix } from "../../formula/identity.ts";
import type { Resettable } from "../../formula/reset.ts";
import type { Formula } from "../../formula/types.ts";
import { stack } from "../../stack/stack.ts";
import type { Address, Driver } from "../driver.ts";
import type { ServiceFacts } from "../facts.ts";
import { probe } from "../start/log-in.ts";
import type { Connection, InContainer, Restorable, ServerOptions } from "../types.ts";
import { parseUrl } from "../url.ts";

type ClientOf<C extends Connection> = Awaited<ReturnType<C["connect"]>>;

/** How the suite uses a service. */
export interface Subject<C extends Connection, Options> {
  /** Stores `value` on the server, replacing the one before. Without it and `read`, the checks only connect. */
  write?(client: ClientOf<C>, value: string): Promise<unknown>;
  /** The stored value, or `undefined` if there is none. Reading must not take it away. */
  read?(client: ClientOf<C>): Promise<string | undefined>;
  /** Anything more that the cache, `shared` and a reset must not change, such as a setting or the next id. */
  observe?(client: ClientOf<C>): Promise<unknown>;
  /** Options for each start. */
  readonly options?: Options;
}

export type Topic = "firstCall" | "internalUrl" | "sideBySide" | "secrecy" | "nothingLeft" | "sameResult" | "resets";

/** How each check ended. */
export type Outcomes = Map<Topic, Promise<unknown>>;

const SEED = "seed";
const FIRST = "A first start";

// It holds what means something in URLs, shells and SQL.
const password = "p@ss:w/o?r#d%41 &$HOME'\"\\`é";

/** Makes every check. It rejects only if the first start or its stop fails. */
export async function runTrial<C extends Connection>(
  service: (options: object) => Formula<C>,
  facts: ServiceFacts,
  { write, read = async () => undefined, observe, options }: Subject<C, ServerOptions<never>>,
): Promise<Outcomes> {
  const driver = facts.driver as unknown as Driver<C>;
  const hasPassword = "password" in facts.rules;
  const outcomes: Outcomes = new Map();
  const seen: { address: Address<C>; container: Container | undefined }[] = [];
  let first: C | undefined;

  /** What each start held at first, by how it was started. */
  const results = new Map<string, Promise<unknown>>();

  const ownSteps = [options?.init ?? []].flat();
  const seeding = [...ownSteps, { run: async (connection: C) => write?.(await open(connection), SEED), inputs: [] }];
  const common = { ...options, ...(hasPassword && { password }) };
  // The first two starts are of one formula, so that the second is warm where it can be.
  const init = [...seeding, { run: (connection: C) => first && beside(first, connection) }];
  const formula = service({ ...common, init });
  const shareable = ownSteps.every((step) => typeof step !== "object" || !("run" in step) || step.inputs);
  const uncached = service({ ...common, init: seeding, cache: false, shared: shareable && { linger: 0 } });

  const addressIn = (url: string): Address<C> => parseUrl(driver, url, "The URL");
  const open = (connection: C): Promise<ClientOf<C>> => connection.connect() as Promise<ClientOf<C>>;
  const note = (one: C): unknown => seen.push({ address: addressIn(one.url), container: containerOf(one) });

  function check(topic: Topic, work: () => Promise<unknown>): Promise<unknown> {
    const outcome = work();
    outcomes.set(topic, outcome);
    return outcome.catch(() => {});
  }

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

  async function contentsOf(connection: C): Promise<unknown> {
    const client = await open(connection);
    return { value: await read(client), observed: await observe?.(client) };
  }

  function record(start: string, connection: C): Promise<unknown> {
    const result = contentsOf(connection);
    results.set(start, result);
    return result.catch(() => {});
  }

  async function sameResult(): Promise<void> {
    const expected = await uncached.use(contentsOf);
    if (write) assert.equal((expected as { value: unknown }).value, SEED, "What `init` wrote is not there.");
    for (const [start, result] of results)
      assert.deepEqual(await result, expected, `${start} differs from a shared one with the cache off.`);
  }

  async function resets(server: C & Resettable & Partial<Restorable>): Promise<void> {
    const initial = await results.get(FIRST);
    if (server.checkpoint) {
      const client = await open(server);
      const value = await store(server);
      const saved = await server.checkpoint();
      await store(server);
      await server.reset({ keepConnections: true });
      assert.equal(await read(client), write && SEED, "reset({ keepConnections: true }) did not undo a write.");
      await saved.restore();
      assert.equal(await read(client), value, "A checkpoint did not bring its data back.");
    }
    await store(server);
    await server.reset();
    assert.deepEqual(await contentsOf(server), initial, "reset() did not bring back what `init` left.");
  }

  async function firstCall(server: C): Promise<void> {
    const value = await store(server);
    assert.equal(await readAt(addressIn(server.url)), value, "`url` does not lead to the same data as connect().");
    if (!hasPassword) return;
    await assert.rejects(readAt({ ...addressIn(server.url), password: "wrong" }), "A wrong password was accepted.");
  }

  // A relay in another container dials the host and each port of `internal.url`, and the driver logs in through it.
  async function internalUrl(
    server: C,
    start: (name: string, relay: Formula<Container<9000>>) => Promise<Container<9000>>,
  ) {
    assert.equal(server.internal.host, "server");
    const address = addressIn(server.internal.url);
    let relayed = address;
    for (const field of ["port", ...Object.keys(driver.otherPorts ?? {})]) {
      const command = ["tcpsvd", "0.0.0.0", "9000", "nc", address.host, String(Reflect.get(address, field))];
      const relay = await start(`relay-${field}`, container({ image: "busybox:latest", command, ports: [9000] }));
      relayed = { ...relayed, host: relay.host, [field]: relay.port(9000) };
    }
    const value = await store(server);
    assert.equal(await readAt(relayed), value);
  }

  // The `init` of the second start.
  async function beside(one: C, two: C): Promise<never> {
    note(two);
    await record("A second start", two);
    await check("sideBySide", async () => {
      assert.notEqual(`${one.host}:${one.port}`, `${two.host}:${two.port}`);
      await store(one);
      assert.equal(await read(await open(two)), write && SEED, "One server's data showed on the other.");
    });
    throw new Error(`${two.url} ${password}`);
  }

  async function secrecy(server: C, error: unknown): Promise<void> {
    assert(isFormulaError(error, "INIT_FAILED"), "A failing `init` did not give INIT_FAILED.");
    const labels = (await containerOf(server)?.inspect())?.Config.Labels;
    const logged = [formula, server, server.config, server.env, server.internal, labels, error];
    const shown = logged.map((value) => inspect(value, { depth: 8, getters: true })).join("\n");
    for (const spelling of ["p@ss:w", "p%40ss"])
      assert(!shown.includes(spelling), "The password shows in a log, label or error.");
  }

  async function secondStart(server: C): Promise<void> {
    first = server;
    const error = await formula.use(() => undefined).catch((thrown: unknown) => thrown);
    if (!outcomes.has("sideBySide")) await check("sideBySide", () => Promise.reject(error));
    await check("secrecy", () => secrecy(server, error));
  }

  async function examine(server: C): Promise<void> {
    note(server);
    await record(FIRST, server);
    await check("firstCall", () => firstCall(server));
    await secondStart(server);
    if ("reset" in server) await check("resets", () => resets(server as C & Resettable));
  }

  if (facts.image === undefined) await formula.use(examine);
  else {
    await stack(async ({ add }) => {
      const server = await add("server", formula);
      await examine(server);
      await check("internalUrl", () => internalUrl(server, (name, relay) => add(name, relay)));
      return {};
    }).use(() => {});
  }
  await check("sameResult", sameResult);
  await check("nothingLeft", async () => {
    for (const { address, container: stopped } of seen) {
      await assert.rejects(probe(driver, address), "The server still answers after the stop.");
      if (stopped) await assertRemoved(stopped);
    }
  });
  return outcomes;
}

async function assertRemoved(stopped: Container): Promise<void> {
  const { engine, state } = controlOf(stopped);
  const { id, volumes } = state();
  assert.equal(await engine.containers.state(id).catch(ifMissing), undefined, "Its container is left.");
  for (const name of volumes.filter((one) => !one.startsWith("formulas-cache-")))
    assert.equal(await engine.volumes.labels(name), undefined, `The volume ${name} is left.`);
}

function containerOf(connection: Connection): Container | undefined {
  return (connection as Partial<InContainer>).container;
}
