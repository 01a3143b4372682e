import { stopwatch } from "../measure.js";

const image = "busybox:latest";
const lateServer = ["sh", "-c", "echo ok > /tmp/index.html; sleep 0.2; exec httpd -f -p 80 -h /tmp"];
const server = ["httpd", "-f", "-p", "80"];

export async function oursHttp() {
  const elapsed = stopwatch();
  const { container, wait } = await import("@formulas/core");
  return container({ image, command: lateServer, ports: [80], wait: wait.http(80) }).use(() => ({ start: elapsed() }));
}

export async function peerHttp() {
  const elapsed = stopwatch();
  const { GenericContainer, Wait } = await import("testcontainers");
  const started = await new GenericContainer(image)
    .withCommand(lateServer)
    .withExposedPorts(80)
    .withWaitStrategy(Wait.forHttp("/", 80))
    .start();
  const figures = { start: elapsed() };
  await started.stop();
  return figures;
}

/** The second start in a process, with the default wait. */
export async function oursPlain() {
  const formula = (await import("@formulas/core")).container({ image, command: server, ports: [80] });
  await formula.use(() => {});
  const elapsed = stopwatch();
  return formula.use(() => ({ start: elapsed() }));
}

/** The engine's own time for that container: a second bare create, start and inspect. */
export async function floor() {
  const docker = new (await import("dockerode")).default();
  async function once() {
    const elapsed = stopwatch();
    const HostConfig = { PortBindings: { "80/tcp": [{ HostIp: "127.0.0.1" }] } };
    const made = await docker.createContainer({
      Image: image,
      Cmd: server,
      ExposedPorts: { "80/tcp": {} },
      HostConfig,
    });
    await made.start();
    await made.inspect();
    const figures = { start: elapsed() };
    await made.remove({ force: true });
    return figures;
  }
  await once();
  return once();
}
