// The ways by which a run could reach what is not its own.
import { once } from "node:events";
import { createServer } from "node:net";
import { compose, listServices } from "@formulas/compose";
import { findEngine } from "@formulas/core/toolkit";
import { redis } from "@formulas/redis";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeOnEngine, docker, failure } from "../../../tools/testing/index.ts";
import { client, developer, idle, job, notices, output, projectFolder, remote, unique } from "./projects.ts";

/** A service that answers with `$WHO` on port 80. */
const answering = (who) => ({
  ...client("mkdir /www; echo $$WHO > /www/index.html; exec httpd -f -h /www"),
  environment: { WHO: who },
  stop_signal: "SIGKILL",
});
const caller = { ...client("exec sleep 600"), stop_signal: "SIGKILL" };

/** The different answers to 20 requests. */
const answers = async (service, host) =>
  (await output(service, `for i in $(seq 20); do timeout 1 wget -qO- ${host} || break; done | sort -u`)).trim();

async function externalNetwork(...flags) {
  const name = unique("outside");
  await docker("network", "create", ...flags, name);
  onTestFinished(() => docker("network", "rm", name));
  return name;
}

/** Starts these services as another project of the developer's. */
async function elsewhere(file) {
  await developer(projectFolder(file), unique())("up", "-d");
}

const NO_LINKS = "Podman cannot hide a name, so a run stays off such a network";
const onPodman = async () => (await (await findEngine()).identify()).podman;

describeOnEngine("an external network", () => {
  test("no name of the run leads to the developer's stack, nor one of theirs to the run", async () => {
    const [name, fixed, podman] = [await externalNetwork(), unique(), await onPodman()];
    const cwd = projectFolder(
      {
        services: {
          db: { ...answering("${WHO}"), container_name: fixed, networks: { default: { aliases: ["store"] } } },
          left: answering("${WHO}"),
          app: { ...caller, external_links: podman ? [] : [`${fixed}:linked`] },
          moded: { ...caller, network_mode: name },
        },
        networks: { default: { name, external: true } },
      },
      { ".env": "WHO=theirs" },
    );
    const project = unique();
    const theirs = developer(cwd, project);
    await theirs("up", "-d", "db", "left", "app");

    notices();
    await compose({ cwd, env: { WHO: "ours" }, services: ["db", "app", "moded"] }).use(async (run) => {
      const app = run.service("app");
      for (const host of ["db", "store", fixed, ...(podman ? [] : ["linked"])])
        expect(await answers(app, host), host).toBe("ours");
      expect(await answers(run.service("moded"), "db")).toBe("ours");
      for (const host of ["left", `${project}-left-1`, `db.${name}`]) expect(await answers(app, host), host).toBe("");
      const script = "for i in $(seq 20); do wget -qO- db; done | sort -u";
      expect(await theirs("exec", "-T", "app", "sh", "-c", script)).toBe("theirs");
      await run.service("db").halt();
      await app.restart();
      expect(await answers(app, "db")).toBe("");
    });
  });

  test("other containers there stay within reach, but a database only by `reach`", { tags: "slow" }, async ({
    skip,
  }) => {
    skip(await onPodman(), NO_LINKS);
    const [name, vault, proxy] = [await externalNetwork(), unique(), unique()];
    const networks = { default: { name, external: true } };
    await elsewhere({
      services: {
        auth: { ...answering("auth"), container_name: proxy },
        vault: { ...answering("vault"), container_name: vault, volumes: ["/var/lib/mysql"] },
      },
      networks,
    });
    const services = { app: { ...answering("ours"), external_links: [`${proxy}:login`, `${vault}:linked`] } };
    const cwd = projectFolder({ services, networks });
    const said = notices();
    await compose({ cwd }).use(async (run) => {
      const app = run.service("app");
      const reached = await Promise.all(["auth", "login", "vault", vault, "linked"].map((host) => answers(app, host)));
      expect(reached).toEqual(["auth", "auth", "", "", ""]);
      expect(await docker("exec", proxy, "wget", "-qO-", "app")).toBe("ours");
      await elsewhere({ services: { app: answering("later") }, networks });
      expect(await answers(app, "app")).toBe("ours");
    });
    expect(said()).toContain(`the run is kept from ${vault}. To use it all the same, set \`reach: ["${vault}"]\``);
    expect(said()).toMatch(new RegExp(`the run can reach .*${proxy}`));
    expect(await compose({ cwd, reach: [vault] }).use((run) => answers(run.service("app"), "linked"))).toBe("vault");
  });

  test("a fixed address there is used if it is free, and otherwise the run stays off the network", {
    tags: "slow",
  }, async () => {
    const subnet = `10.${100 + Math.floor(Math.random() * 100)}.${Math.floor(Math.random() * 250)}`;
    const name = await externalNetwork(`--subnet=${subnet}.0/24`);
    const file = (who) => ({
      services: { db: { ...answering(who), networks: { default: { ipv4_address: `${subnet}.9` } } } },
      networks: { default: { name, external: true } },
    });
    const asked = () =>
      compose({ cwd: projectFolder(file("ours")) }).use((run) => answers(run.service("db"), `${subnet}.9`));
    expect(await asked()).toBe("ours");
    await elsewhere(file("theirs"));
    const said = notices();
    if (await onPodman())
      return expect((await failure(asked())).message).toContain("A fixed address of the run is taken");
    expect(await asked()).toBe("");
    expect(said()).toContain(`stays off the external network ${name}`);
  });
});

describeOnEngine("a container of the developer's", () => {
  test("its volumes and network are refused, unless they are only read or `reach` names it", async () => {
    const name = unique();
    await elsewhere({ services: { db: { ...idle, container_name: name, volumes: ["/var/lib/mysql"] } } });
    const start = (service, options) =>
      compose({ cwd: projectFolder({ services: { app: { ...job("true"), ...service } } }), ...options }).use(
        () => "ran",
      );
    const writer = { volumes_from: [`container:${name}`] };
    for (const service of [
      writer,
      { network_mode: `container:${name}` },
      { network_mode: "bridge", external_links: [name] },
    ]) {
      expect(await failure(start(service))).toMatchObject({
        code: "INVALID_OPTION",
        message: expect.stringContaining(`uses the container ${name}`),
      });
    }
    const said = notices();
    expect(await start({ volumes_from: [`container:${name}:ro`] })).toBe("ran");
    expect(said()).toContain(`uses the container ${name}`);
    expect(await start(writer, { reach: [name] })).toBe("ran");
  });
});

describeOnEngine("a folder of the developer's", () => {
  test("is replaced if a flag makes it a server's data folder, or if it holds a server's socket", async () => {
    const cache = { image: "redis:8", command: "--dir /store", volumes: ["./store:/store", "./run:/run/postgresql"] };
    const cwd = projectFolder({ services: { cache } }, { "store/theirs": "", "run/theirs": "" });
    const seen = await compose({ cwd }).use((run) => output(run.service("cache"), "find /store /run/postgresql"));
    expect(seen).toBe("/store\n/run/postgresql\n");
  });
});

describeOnEngine("a port of the host on which the developer's server listens", () => {
  async function theirPort() {
    const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close());
    return server.address().port;
  }
  const start = (services, options) => compose({ cwd: projectFolder({ services }), ...options }).use(() => "ran");
  const NOT_HERE = "the engine's host is another machine";

  test("is not taken for that of a server on the host's network", async ({ skip }) => {
    skip(remote, NOT_HERE);
    const port = await theirPort();
    const cache = { image: "redis:8", network_mode: "host", command: ["redis-server", "--port", `${port}`] };
    const { message } = await failure(start({ cache }, { connect: [redis] }));
    expect(message).toContain(`something else listens on its port ${port}`);
  });

  test("is not called in place of the run's own service", async ({ skip }) => {
    skip(remote, NOT_HERE);
    const port = await theirPort();
    const db = { ...answering("ours"), ports: [`${port}:80`] };
    const onHost = { ...job("true"), network_mode: "host" };
    for (const app of [
      { ...onHost, environment: { STORE: `localhost:${port}` } },
      { ...job("true"), environment: { STORE: `http://host.docker.internal:${port}` } },
      { ...job("true"), extra_hosts: ["mac:host-gateway"], environment: { HOST: "mac", PORT: `${port}` } },
    ]) {
      expect((await failure(start({ db, app }))).message).toContain(`"app" looks for "db" on port ${port} of the host`);
    }
    expect(await start({ db, app: onHost })).toBe("ran");
  });
});

describeOnEngine("an inherited address", () => {
  test("of an outside server is kept from the files, unless `env` gives it", async () => {
    const environment = ["DATABASE_URL=${DATABASE_URL:-postgres://db/app}", "PGHOST", "REDIS_URL", "SITE"];
    const cwd = projectFolder({ services: { app: { ...idle, environment } } });
    const inherited = {
      DATABASE_URL: "postgres://me:pw@db.example.invalid/mine",
      PGHOST: "host.docker.internal",
      REDIS_URL: "redis://cache",
      SITE: "https://example.invalid",
    };
    for (const [name, value] of Object.entries(inherited)) vi.stubEnv(name, value);
    onTestFinished(() => vi.unstubAllEnvs());
    const said = notices();
    const seen = async (options) => (await listServices({ cwd, ...options }))[0].environment;
    expect(await seen()).toEqual({
      DATABASE_URL: "postgres://db/app",
      REDIS_URL: "redis://cache",
      SITE: inherited.SITE,
    });
    expect(said()).toContain("DATABASE_URL is kept from the compose files");
    expect(await seen({ env: inherited })).toEqual(inherited);
    expect(await seen({ isolate: false })).toEqual(inherited);
  });

  test("in an env file is reported", async () => {
    const cwd = projectFolder(
      { services: { app: { ...job("true"), env_file: ".env" } } },
      { ".env": "DATABASE_URL=postgres://me:pw@db.example.invalid/mine" },
    );
    const said = notices();
    await compose({ cwd }).use(() => {});
    expect(said()).toContain('DATABASE_URL leads the service "app" to db.example.invalid');
  });
});
