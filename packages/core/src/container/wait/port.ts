import { readFile } from "node:fs/promises";
import { type Control, controlOf } from "../control.ts";
import type { Port } from "../ports.ts";
import type { Wait } from "../types.ts";
import { polling } from "./condition.ts";

// The engine's proxy accepts a connection before the server listens, and closes it a moment later. So a connection
// counts only if it speaks or lasts, unless the kernel's own table shows the listener.
const GRACE = 150;
const GRACE_AGAINST_THE_TABLE = 2000;

/** Waits until a TCP port really listens, without running anything in the container. */
export function listening<P extends Port>(port: P): Wait<P> {
  return polling(`port ${port}`, [port], null, async (container, signal) => {
    const control = controlOf(container);
    const inTable = await isInKernelTable(control, Number.parseInt(String(port), 10));
    // A sandboxed runtime keeps its sockets out of the table, so "no" is not final.
    const grace = inTable === undefined ? GRACE : inTable ? 0 : GRACE_AGAINST_THE_TABLE;
    const failure = await control.engine.ports.probe(
      { host: container.host, port: container.port(port), grace },
      { signal },
    );
    if (failure) throw new Error(failure);
  });
}

/** Whether the port listens on an outward address, or `undefined` if the container's process cannot be seen from here. */
async function isInKernelTable(control: Control, port: number): Promise<boolean | undefined> {
  const { id, pid, hostNetwork } = control.state();
  const read = (file: string): Promise<string> => readFile(`/proc/${pid}/${file}`, "utf8").catch(() => "");
  if (control.engine.remote || !(await read("cgroup")).includes(id)) return undefined;
  const tables = await Promise.all([read("net/tcp"), read("net/tcp6")]);
  if (tables.join("") === "") return undefined;
  const loopback = /^([0-9A-F]{6}7F|0{24}01000000|0{16}FFFF0000[0-9A-F]{6}7F)$/;
  return [...tables.join("\n").matchAll(/: ([0-9A-F]+):([0-9A-F]{4}) \S+ 0A /g)].some(
    ([, address = "", hex = ""]) => Number.parseInt(hex, 16) === port && (hostNetwork || !loopback.test(address)),
  );
}
