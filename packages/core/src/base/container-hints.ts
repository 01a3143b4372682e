import { readFileSync } from "node:fs";

/** Ids that may name the container that this process runs in. Only an engine can confirm one. */
export interface ContainerIdHints {
  readonly own: readonly string[];
  /** Its own, or that of a container whose network it shares. */
  readonly ownOrNeighbour: readonly string[];
}

/** The container ids in this process's control groups and mounts. There are none outside a container. */
export function containerIdHints(): ContainerIdHints {
  const mounts = linesOf("/proc/self/mountinfo").map((line) => line.split(" "));
  const sourcesOf = (target: string): string[] => mounts.flatMap((mount) => (mount[4] === target && mount[3]) || []);
  return {
    own: idsIn([...linesOf("/proc/self/cgroup"), ...sourcesOf("/run/.containerenv")]),
    ownOrNeighbour: idsIn(sourcesOf("/etc/hostname")),
  };
}

function idsIn(lines: readonly string[]): string[] {
  return [...new Set(lines.join("\n").match(/\b[0-9a-f]{64}\b/g))];
}

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, "utf8").split("\n");
  } catch {
    return [];
  }
}
