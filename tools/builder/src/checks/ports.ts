import { mainPort, parsePort, portNumber, portsOf } from "../model/ports.ts";
import { type Block, isBlank, type Project, rowsOf, textOf } from "../model/project.ts";
import { error, type Finding, repeated } from "./problem.ts";

const field = "container.ports";

/** Checks a block's ports, and what relies on one. */
export function* checkPorts({ blocks }: Project, block: Block): Generator<Finding> {
  for (const { value, name } of rowsOf(block, field).filter((row) => !isBlank(row))) {
    if (!parsePort(value))
      yield error(field, `"${value}" is no port. Give a number from 1 to 65535, or one like 53/udp.`);
    if (name && !portNumber(name)) yield error(field, `"${name}" is no host port. Give a number from 1 to 65535.`);
  }
  for (const port of repeated(portsOf(block).map(({ number, protocol }) => `${number}/${protocol}`))) {
    yield error(field, `Port ${port} is listed twice.`);
  }
  const own = hostPortsOf(block);
  for (const port of repeated(own)) yield error(field, `Host port ${port} is used twice.`);
  for (const other of blocks) {
    const clash = other !== block && hostPortsOf(other).find((port) => own.includes(port));
    if (clash) yield error(field, `Host port ${clash} is also used by "${other.name}".`);
  }
  if (mainPort(block)) return;
  if (textOf(block, "wait.kind") === "http")
    yield error("wait.kind", "An HTTP request needs a TCP port. Add one under Ports.");
  if (textOf(block, "output.scheme")) yield error("output.scheme", "A URL needs a TCP port. Add one under Ports.");
}

function hostPortsOf(block: Block): string[] {
  return portsOf(block).flatMap(({ host, protocol }) => (host ? [`${host}/${protocol}`] : []));
}
