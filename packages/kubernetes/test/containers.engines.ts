import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { compose } from "@formulas/compose";
import { container, network, secret, stack, wait } from "@formulas/core";
import { dockerfile } from "@formulas/dockerfile";
import { postgres } from "@formulas/postgres";
import { redis } from "@formulas/redis";
import { afterEach, expect, test } from "vitest";
import { create } from "../../../tools/testing/cluster.js";
import { eventually, failure, folder, leftBy } from "../../../tools/testing/index.ts";
import { get, idle, image, ownNamespace, podOf, script, setEnv, web } from "./fixtures.ts";

const sh = async (running, text) => (await running.exec(["sh", "-c", text])).stdout.trim();

afterEach(() => eventually(async () => expect(await leftBy()).toEqual([])));

test("files are added to the image's folders and to volumes, with links, owners and any size", async () => {
  const large = randomBytes(3_000_000);
  const many = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`many/${n}`, `${n}`]));
  const source = folder({ "a.txt": "a", ...many });
  symlinkSync("a.txt", join(source, "link"));
  mkdirSync(join(source, "empty"));
  const files = [
    { source, target: "/etc" },
    { source: folder({ f: "owned" }), target: "/owned", uid: 9 },
    { content: large, target: "/volume/large" },
    { content: "odd", target: "/a b/$(x)" },
  ];
  await container({ ...idle, files, mounts: [{ type: "volume", target: "/volume" }] }).use(async (running) => {
    const look =
      "cd /etc; readlink link; cat link many/199; ls -d empty passwd; stat -c %u /owned /owned/f; cat /a\\ b/*";
    expect(await sh(running, look)).toBe("a.txt\na199empty\npasswd\n9\n9\nodd");
    expect((await running.copyFrom("/volume/large")).equals(large)).toBe(true);
    expect(String(await running.copyFrom("/etc/link"))).toBe("a");
  });
});

test("an image without a shell takes plain files, and says what it lacks for the rest", async () => {
  const bare = { image: "formulas-test/no-shell:latest", ports: [8080] };
  await container({ ...bare, files: [{ source: folder({ "in/deep": "x" }), target: "/f" }] }).use(async (running) => {
    expect((await failure(running.copyFrom("/f"))).message).toContain("needs `tar` in the image");
    expect((await failure(running.exec(["x"], { workdir: "/f" }))).message).toContain("need `sh` in the image");
  });
  const error = await failure(
    container({ ...bare, files: [{ source: folder({ a: "" }), target: "/f", uid: 5 }] }).start(),
  );
  expect(error).toMatchObject({ code: "COPY_FAILED", message: expect.stringContaining("`sh` and `cp`") });
});

test("a user is looked up by name in the image", async () => {
  const asUser = (user) => container({ image: "postgres:18.6", entrypoint: ["sleep", "600"], user });
  expect(await asUser("postgres:root").use((running) => sh(running, "id -un; id -g"))).toBe("postgres\n0");
  expect((await failure(asUser("no-one").start())).message).toContain('has no "no-one"');
});

test("a secret in a command reaches the program, and not the pod's spec", async () => {
  secret("hush$(x)$$-hush");
  await container({ image, entrypoint: ["echo", "--pass=hush$(x)$$-hush"], wait: wait.exit() }).use(async (done) => {
    expect(await done.logs()).toBe("--pass=hush$(x)$$-hush\n");
    expect(JSON.stringify(await podOf(done))).not.toContain("hush");
    expect((await failure(done.exec(["true"]))).message).toContain("has exited with code 0");
  });
});

test("a command's exit code and output are whole, with input that it leaves unread and with a slow reader", async () => {
  await container(idle).use(async (running) => {
    const stdin = randomBytes(3_000_000);
    for (let n = 0; n < 10; n++) expect((await running.exec(["sh", "-c", "exit 3"], { stdin })).exitCode).toBe(3);
    const pieces = [];
    const onOutput = (piece) => delay(pieces.push(piece) === 1 ? 7000 : 0);
    expect((await running.exec(["sh", "-c", "cat; exit 5"], { stdin, onOutput })).exitCode).toBe(5);
    expect(Buffer.concat(pieces).equals(stdin)).toBe(true);
  });
});

test("a health check is run, and its output is in the error", async () => {
  const checked = (text) => ({ ...idle, healthcheck: { command: ["sh", "-c", text] }, wait: wait.health() });
  await container(checked("[ -e /once ] || ! touch /once")).use(async (running) => {
    expect((await running.inspect()).State.Health.Status).toBe("healthy");
  });
  const error = await failure(container({ ...checked("echo unwell; exit 2"), timeout: 5000 }).start());
  expect(error.message).toContain("it exited with code 2: unwell");
});

test("a stop with grace lets the container say its last words", async () => {
  const lines = [];
  const options = script("trap 'echo bye; exit' TERM; echo up; while sleep 0.1; do :; done");
  await container({ ...options, wait: wait.log("up"), stopTimeout: 20_000, onLog: (line) => lines.push(line) }).use(
    () => {},
  );
  expect(lines).toEqual(["up", "bye"]);
});

test("a forward carries megabytes both ways to their last byte, and is not ready before its server", async () => {
  const bytes = randomBytes(8_000_000);
  const echo = script(`sleep 2; touch /listening; exec tcpsvd 0.0.0.0 7 sh -c 'head -c ${bytes.length} >/in; cat /in'`);
  await container({ ...echo, ports: [7] }).use(async (running) => {
    expect(await sh(running, "ls /listening")).toBe("/listening");
    const socket = connect(running.port(7), running.host);
    await once(socket, "connect");
    socket.write(bytes);
    expect((await buffer(socket)).equals(bytes)).toBe(true);
  });
});

test("where pods are reached by address, a fixed port and a certificate still get the loopback", async () => {
  const port = await container(web()).use((running) => running.port(80));
  setEnv({ FORMULAS_KUBERNETES_PORTS: "pod" });
  await container({ ...web(), ports: [{ container: 80, host: port }] }).use(async (running) => {
    expect([running.host, running.port(80), await get(running)]).toEqual(["127.0.0.1", port, "hello"]);
  });
  await postgres({ tls: true }).use(async (db) => {
    const { rows } = await (await db.connect()).query("select ssl from pg_stat_ssl where pid = pg_backend_pid()");
    expect([db.host, rows]).toEqual(["127.0.0.1", [{ ssl: true }]]);
  });
});

test("further aliases, a second network and a shared member all have their host names", async () => {
  const { contents } = await ownNamespace();
  await network().use(async (other) => {
    const members = stack(async ({ add }) => {
      await add("cache", redis({ shared: { linger: 0 }, password: "" }));
      await add("web", container({ ...web(), hostname: "box", aliases: ["second"], network: other }));
      return { client: await add("client", container(idle)) };
    });
    await members.use(async ({ client }) => {
      expect(await sh(client, "wget -qO- http://web; wget -qO- http://second")).toBe("hello\nhello");
      expect(await sh(client, "printf 'PING\\r\\nQUIT\\r\\n' | nc cache 6379")).toContain("+PONG");
    });
  });
  await eventually(async () => expect(await contents()).toEqual([]));
});

test("a key that leads to somebody's Service is refused, and that Service stays", async () => {
  const { name, contents } = await ownNamespace();
  await create({
    apiVersion: "v1",
    kind: "Service",
    metadata: { name: "db", namespace: name },
    spec: { clusterIP: "None" },
  });
  const error = await failure(stack({ db: container(idle) }).start());
  expect(error).toMatchObject({ code: "INVALID_OPTION", message: expect.stringContaining("leads to a Service") });
  expect((await failure(container({ ...idle, network: "db" }).start())).message).toContain("there is no network db");
  await eventually(async () => expect(await contents()).toEqual(["service/db"]));
});

test("a name that is taken is an error, and the other pod stays", async () => {
  const named = container({ ...web(), name: `taken-${process.pid}`, env: { A: "b" } });
  await named.use(async (first) => {
    expect((await failure(named.start())).message).toContain("Leave out `name`");
    expect([await get(first), await leftBy()]).toEqual(["hello", [`container taken-${process.pid}`]]);
  });
});

test("each option and action that a cluster lacks is refused by its name", async () => {
  const refused = {
    "named volumes": { mounts: [{ type: "volume", target: "/v", name: "data" }] },
    hostPorts: { hostPorts: [3000] },
    raw: { raw: (request) => request },
    beforeStart: { beforeStart() {} },
    'network "host"': { network: "host" },
    'name "My_Name"': { name: "My_Name" },
    'hostname "a.b"': { hostname: "a.b" },
    "host-gateway": { extraHosts: { up: "host-gateway" } },
    "host port ranges": { ports: [{ container: 80, host: "8080-8090" }] },
  };
  const expectRefusal = async (name, work) =>
    expect(await failure(work)).toMatchObject({ code: "INVALID_OPTION", message: expect.stringContaining(name) });
  for (const [name, options] of Object.entries(refused))
    await expectRefusal(name, container({ ...idle, ...options }).start());
  await expectRefusal('"order_db"', stack({ order_db: container(idle) }).start());
  const project = folder({ "compose.yaml": `services: { a: { image: "${image}" } }`, Dockerfile: `FROM ${image}` });
  await expectRefusal("no compose file", compose({ files: [join(project, "compose.yaml")] }).start());
  await expectRefusal("builds no image", container({ image: dockerfile({ context: project }) }).start());
  await expectRefusal("subnet", network({ subnet: "10.5.0.0/24" }).start());
  await container(idle).use(async (running) => {
    for (const action of ["pause", "restart", "halt", "commit"]) await expectRefusal(action, running[action]);
    await expectRefusal("another user", running.exec(["true"], { user: "1" }));
  });
});
