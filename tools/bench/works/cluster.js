// Formulas on the sandbox's cluster, from outside it.
import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { kubectl, recordRequests } from "../../testing/cluster.js";
import { atAnyMoment, firstQuery, schema, stopwatch } from "../measure.js";

const namespace = String(process.env.FORMULAS_KUBERNETES_NAMESPACE);
const image = "busybox:1.37.0";
const idle = { image, command: ["sleep", "600"] };

export async function pod() {
  async function startOne() {
    const elapsed = await atAnyMoment();
    return (await import("@formulas/core")).container(idle).use(elapsed);
  }
  return { first: await startOne(), later: await startOne() };
}

export async function query() {
  const elapsed = await atAnyMoment();
  const { postgres } = await import("@formulas/postgres");
  return postgres().use(async ({ url }) => ({ first: await firstQuery(url, "select 1", elapsed) }));
}

/**
 * The spec of a running container's pod, with the values of its Secret written out.
 * @param {{ name: string }} container
 */
async function specOf({ name }) {
  const read = async (/** @type {string} */ what) =>
    JSON.parse(await kubectl("get", `--namespace=${namespace}`, what, "--output=json"));
  const { nodeName: _, ...spec } = (await read(`pod/${name}`)).spec;
  const [main] = spec.containers;
  const secret = main.env && (await read(`secret/${main.env[0].valueFrom.secretKeyRef.name}`));
  for (const variable of main.env ?? []) {
    variable.value = Buffer.from(secret.data[variable.valueFrom.secretKeyRef.key], "base64").toString();
    delete variable.valueFrom;
  }
  return spec;
}

/** What the bare client needs to start the same pods. */
export async function specs() {
  const [{ container }, { postgres }] = await Promise.all([import("@formulas/core"), import("@formulas/postgres")]);
  const database = await postgres().use(async (db) => ({ postgres: await specOf(db.container), url: db.url }));
  return { idle: await container(idle).use(specOf), ...database };
}

/**
 * Times `start`, and lists the API requests of `start` and of the function that it gives.
 * @param {() => Promise<() => Promise<unknown>>} start
 */
async function counted(start) {
  const [requests, elapsed] = [recordRequests(namespace), stopwatch()];
  const stop = await start();
  const [total, atStart] = [elapsed(), requests().map(({ what }) => what)];
  await stop();
  const atStop = requests().slice(atStart.length);
  return { total, start: atStart, stop: atStop.map(({ what }) => what) };
}

/**
 * Web servers with a variable each, started at once by one process.
 * @param {number} count
 */
export async function pods(count) {
  const { container } = await import("@formulas/core");
  const command = ["httpd", "-f", "-p", "80"];
  const formula = container({ image, command, env: { A: "b" }, ports: [80], timeout: 300_000 });
  return counted(async () => {
    const all = await Promise.all(Array.from({ length: count }, () => formula.start()));
    return () => Promise.all(all.map((one) => one.stop()));
  });
}

/** One shard: a stack of Postgres with 30 tables and Redis. It tells its parent of its first query, and stops when told. */
export async function shard() {
  const [{ stack }, { postgres }, { redis }] = await Promise.all([
    import("@formulas/core"),
    import("@formulas/postgres"),
    import("@formulas/redis"),
  ]);
  return stack({ db: postgres({ init: { sql: schema } }), cache: redis() }).use(async ({ db }) => {
    process.send?.(await firstQuery(db.url, "select count(*) from t29", stopwatch()));
    await once(process, "disconnect");
    return {};
  });
}

/**
 * Shards that start at once, each in its own process and with its own state folder, as on machines of their own.
 * @param {number} count
 */
export function shards(count) {
  return counted(async () => {
    const children = Array.from({ length: count }, (_, n) =>
      fork(join(import.meta.dirname, "../sample.js"), ["cluster", "shard"], {
        env: { ...process.env, FORMULAS_HOME: `${process.env.FORMULAS_HOME}/shard-${n}` },
        stdio: ["ignore", "ignore", "inherit", "ipc"],
      }),
    );
    const ended = Promise.all(
      children.map(async (child) => {
        if ((await once(child, "exit"))[0] !== 0) throw new Error("A shard failed.");
      }),
    );
    await Promise.race([ended, Promise.all(children.map((child) => once(child, "message")))]);
    return () => {
      for (const child of children) child.disconnect();
      return ended;
    };
  });
}
