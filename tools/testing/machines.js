// Commands that run a program as if on another kind of machine. Each uses namespaces of its own, and changes nothing here.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";

const checkout = join(import.meta.dirname, "../..");
const socket = /^unix:\/\/(.+)/.exec(process.env.DOCKER_HOST ?? "")?.[1];

/** Why `otherMachine` cannot be used, if it cannot. */
export function noNamespaces() {
  const { status } = spawnSync("unshare", ["--uts", "--mount", "true"]);
  return status === 0 ? undefined : "it needs root on Linux, to make namespaces";
}

/** Why `inJob` cannot be used, if it cannot. */
export function noJobs() {
  return process.env.FORMULAS_SANDBOX && socket
    ? undefined
    : "it needs the sandbox's engine on a socket, to run this Node";
}

/**
 * The start of a command that runs the rest under another host name, without `/proc`, or with another boot's id.
 * @param {{ name?: string, proc?: boolean, bootIdFile?: string }} machine
 */
export function otherMachine({ name = "", proc = true, bootIdFile = "" }) {
  const script = `set -e
    [ -z "$1" ] || hostname "$1"
    [ -z "$2" ] || mount --bind "$2" /proc/sys/kernel/random/boot_id
    [ "$3" = true ] || mount -t tmpfs none /proc
    shift 3; exec "$@"`;
  return [
    "unshare",
    "--uts",
    "--mount",
    "--propagation=private",
    "sh",
    "-c",
    script,
    "sh",
    name,
    bootIdFile,
    `${proc}`,
  ];
}

/**
 * The start of a command that runs the rest in a container with the engine's socket, as a CI job does.
 * @param {string} name
 * @param {string} workdir A folder of the checkout.
 * @param {string[]} flags More flags of `docker run`.
 */
export function inJob(name, workdir, flags = ["--rm"]) {
  const binds = ["/lib", "/lib64", process.execPath, checkout].map((path) => `${realpathSync(path)}:${path}:ro`);
  const volumes = [...binds, `${socket}:/var/run/docker.sock`].map((bind) => `--volume=${bind}`);
  return ["docker", "run", `--name=${name}`, `--workdir=${workdir}`, ...volumes, ...flags, "busybox:latest"];
}
