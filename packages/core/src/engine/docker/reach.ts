// Where ports are published and reached. They go on the narrowest address that the tests can still reach.

import { execFile } from "node:child_process";
import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import { networkInterfaces } from "node:os";
import { promisify } from "node:util";
import { invalidOption } from "../../base/options/rules.ts";
import { variable } from "../../base/settings.ts";
import type { Endpoint, Reach } from "../engine.ts";
import type { Client } from "./client.ts";
import { enclosingContainer, pathOutside } from "./enclosing-container.ts";
import { hostOf, socketPath, sshArguments } from "./endpoint.ts";

const LOOPBACK = "127.0.0.1";

/** The host that the user has set for published ports. */
export function hostOverride(): string | undefined {
  const name = ["FORMULAS_HOST", "TESTCONTAINERS_HOST_OVERRIDE"].find(variable);
  const host = name && variable(name)?.replace(/^\[(.*)\]$/, "$1");
  if (!name || !host || isIP(host) || /^\w[\w.-]*$/.test(host)) return host;
  throw invalidOption(name, `must be a host name or an address, without a scheme or a port, but is "${host}".`);
}

/** Works out the reach of an engine that has answered. */
export async function reachOf(client: Client, endpoint: Endpoint, override: string | undefined): Promise<Reach> {
  const machine = socketPath(endpoint) ? undefined : await resolved(await machineOf(endpoint));
  const given = override === undefined ? undefined : await resolved(override);
  if (machine && !isLoopback(machine.address)) {
    const { host, address } = given ?? machine;
    return { remote: true, host, bindAddress: isLoopback(address) ? address : "", pathOf: () => undefined };
  }

  const enclosing = await enclosingContainer(client);
  const local = { remote: false, pathOf: (path: string) => (enclosing ? pathOutside(enclosing, path) : path) };
  const target = given ?? (enclosing?.gateway ? { host: enclosing.gateway, address: enclosing.gateway } : undefined);
  if (!target) return { ...local, host: LOOPBACK, bindAddress: LOOPBACK };
  if (isLoopback(target.address)) return { ...local, host: target.address, bindAddress: target.address };

  const { system, gateways } = await client.call("describeMachine", {});
  // These publish on the desktop's own addresses, whose loopback their containers reach under this name.
  if (/Docker Desktop|OrbStack/.test(system) && (!given || given.host === "host.docker.internal"))
    return { ...local, host: "host.docker.internal", bindAddress: LOOPBACK };
  const own = Object.values(networkInterfaces()).flatMap((list = []) => list.map(({ address }) => address));
  const bindable = !given || [...gateways, ...(enclosing ? [] : own)].includes(target.address);
  // Any other address leads to the engine in a way that we cannot see, such as a VM's or a forwarded one.
  return { ...local, host: target.host, bindAddress: bindable ? target.address : "" };
}

function isLoopback(address: string): boolean {
  return address === "::1" || (isIP(address) === 4 && address.startsWith("127."));
}

// A name with an IPv6 address gives way to one address: a port may be absent, or another one, in the other family.
async function resolved(name: string): Promise<{ host: string; address: string }> {
  if (name === "localhost") return { host: LOOPBACK, address: LOOPBACK };
  const all = isIP(name) ? [] : await lookup(name, { all: true }).catch(() => []);
  const { address = name } = all.find(({ family }) => family === 4) ?? all[0] ?? {};
  return { host: all.some(({ family }) => family === 6) ? address : name, address };
}

// The host of an ssh:// address may be an alias that only ssh's configuration knows.
async function machineOf(endpoint: Endpoint): Promise<string> {
  if (!endpoint.url.startsWith("ssh://")) return hostOf(endpoint);
  const asking = promisify(execFile)("ssh", ["-G", ...sshArguments(endpoint)], { timeout: 10_000, windowsHide: true });
  const { stdout } = await asking.catch(() => ({ stdout: "" }));
  return /^hostname (\S+)/m.exec(stdout)?.[1] ?? hostOf(endpoint);
}
