import { portNumber } from "../../model/ports.ts";
import { type Row, toRows } from "../../model/project.ts";
import { list, type Tell, tellOthers, text } from "./shapes.ts";
import type { Tree } from "./yaml.ts";

const widestRange = 20;

/** A service's ports. Each gets a free host port, so that a test never meets the developer's own stack. */
export function readPorts(tree: Tree, tell: Tell): Row[] {
  const ports = list(tree).flatMap((item) => {
    const { host, target, protocol } = item.entries ? longPort(item, tell) : shortPort(text(item));
    const [from, to = from] = target.split("-").map((part) => portNumber(part) ?? Number.NaN);
    if (!from || !to || to < from || to - from >= widestRange || !/^(tcp|udp)$/i.test(protocol)) {
      tell(
        item,
        `"${item.text ?? target}" is left out: it is not a TCP or UDP port, or a range of up to ${widestRange}.`,
      );
      return [];
    }
    if (host) tell(item, `Host port ${host} is replaced by a free one, so that tests can run beside your own stack.`);
    return Array.from({ length: to - from + 1 }, (_, step) => `${from + step}${/udp/i.test(protocol) ? "/udp" : ""}`);
  });
  return toRows([...new Set(ports)]);
}

function shortPort(written: string): { host: string; target: string; protocol: string } {
  const [address = "", protocol = "tcp"] = written.split("/");
  const [target = "", host = ""] = address.split(":").reverse();
  return { host, target, protocol };
}

function longPort(item: Tree, tell: Tell): ReturnType<typeof shortPort> {
  tellOthers(item, ["target", "published", "protocol"], tell);
  const field = (name: string): string => text(item.entries?.get(name));
  return { host: field("published"), target: field("target"), protocol: field("protocol") || "tcp" };
}
