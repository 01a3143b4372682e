import type { Row } from "../../model/project.ts";
import { isOn, list, type Tell, tellOthers, text } from "./shapes.ts";
import type { Tree } from "./yaml.ts";

/** A service's volumes. A named one keeps its name here, until it is known whether the service becomes a formula. */
export function readVolumes(tree: Tree, tell: Tell): Row[] {
  return list(tree).flatMap((item) => {
    const mount = item.entries ? longMount(item, tell) : shortMount(item, tell);
    if (mount?.value.startsWith("~")) tell(item, `"~" is not expanded in code. Write out the path ${mount.value}.`);
    if (mount?.name?.startsWith("/")) return [mount];
    tell(item, "Left out: it is not a bind, volume or tmpfs at an absolute path.");
    return [];
  });
}

/** A service's `tmpfs`. */
export function readTmpfs(tree: Tree, tell: Tell): Row[] {
  return list(tree).map((item) => {
    const [name, options] = text(item).split(":");
    if (options) tell(item, `The options "${options}" are not carried over.`);
    return { type: "tmpfs", value: "", name };
  });
}

function shortMount(item: Tree, tell: Tell): Row {
  // The colon of a Windows drive separates nothing.
  const [first = "", target, modes = ""] = text(item).split(/(?<!^[A-Za-z](?=:[\\/].*:\/)):/);
  if (target === undefined) return { type: "volume", value: "", name: first };
  const isBind = /^[.~/$]|[\\/]/.test(first);
  const readOnly = modes.split(",").includes("ro");
  const others = modes.split(",").filter((mode) => mode && mode !== "rw" && !(isBind && mode === "ro"));
  if (others.length > 0) tell(item, `The mode "${others.join(",")}" is not carried over.`);
  return { type: isBind ? (readOnly ? "read-only" : "bind") : "volume", value: first, name: target };
}

function longMount(item: Tree, tell: Tell): Row | undefined {
  const field = (name: string): string => text(item.entries?.get(name));
  const type = field("type") || "volume";
  tellOthers(item, ["type", "source", "target", ...(type === "bind" ? ["read_only"] : [])], tell);
  if (!["bind", "volume", "tmpfs"].includes(type)) return undefined;
  return {
    type: type === "bind" && isOn(item.entries?.get("read_only")) ? "read-only" : type,
    value: field("source"),
    name: field("target"),
  };
}
