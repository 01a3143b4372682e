import { invalidOption } from "../../base/options/rules.ts";
import type { Endpoint } from "../engine.ts";

export const DEFAULT_URL =
  process.platform === "win32" ? "npipe:////./pipe/docker_engine" : "unix:///var/run/docker.sock";

/** The path of an endpoint's socket or named pipe, if it has one. */
export function socketPath({ url }: Endpoint): string | undefined {
  return /^(?:unix|npipe):\/\/(.+)$/.exec(url)?.[1];
}

/** The host of a `tcp://` or `ssh://` endpoint, without the brackets of an IPv6 address. */
export function hostOf({ url }: Endpoint): string {
  return new URL(url).hostname.replace(/^\[(.*)\]$/, "$1");
}

/** Reads an address as the `docker` command does. `source` is where it was written, and `tls` applies to TCP only. */
export function toEndpoint(text: string, source: string, tls?: Endpoint["tls"]): Endpoint {
  const refuse = (problem: string): Error =>
    invalidOption(
      source,
      `is "${text}", ${problem}.\nWrite it like unix:///var/run/docker.sock, tcp://host:2376 or ssh://user@host.`,
    );
  if (text.startsWith("/")) throw refuse("which lacks unix:// in front");
  const [, scheme = "tcp", rest = ""] = /^(?:([^:/]*):\/\/)?(.*)$/s.exec(text) ?? [];
  if (scheme === "unix" || scheme === "npipe") return { url: rest ? text : DEFAULT_URL };
  if (scheme !== "tcp" && scheme !== "ssh") throw refuse("whose scheme is none of unix, npipe, tcp and ssh");

  const address = `${scheme}://${scheme === "tcp" ? rest.replace(/^(?=:|$)/, "localhost") : rest}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // A leading dash would be an option of `ssh`.
  if (!url || !/^(\w[\w.-]*|\[.+\])$/.test(url.hostname) || url.port === "0" || url.host.endsWith(":"))
    throw refuse("which has no valid host and port");
  if (url.password || url.search || url.hash) throw refuse("which must not have a password, a query or a fragment");
  if (scheme === "ssh") {
    // The path reaches a shell on the other machine.
    if (!/^[\w./-]*$/.test(url.pathname) || !/^(\w([\w.-]|%40|%5C)*)?$/.test(url.username))
      throw refuse("whose user or socket path has a character that cannot be passed to ssh");
    return { url: address };
  }
  if (url.username || /^(unix|tcp|ssh|npipe):\//.test(rest)) throw refuse("which has no valid host and port");
  return { url: `tcp://${url.hostname}:${url.port || (tls ? 2376 : 2375)}${url.pathname.replace(/\/$/, "")}`, tls };
}

/** The arguments with which `ssh` logs in to an endpoint's machine, as far as the host's name. */
export function sshArguments(endpoint: Endpoint): string[] {
  const { username, port } = new URL(endpoint.url);
  return [
    ...(username ? ["-l", decodeURIComponent(username)] : []),
    ...(port ? ["-p", port] : []),
    "--",
    hostOf(endpoint),
  ];
}
