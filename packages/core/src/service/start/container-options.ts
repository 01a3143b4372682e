import { defaultTimeout } from "../../base/settings.ts";
import { isWithin } from "../../container/options.ts";
import { portKey, withoutRanges } from "../../container/ports.ts";
import type { ContainerOptions, FileCopy, Image, Mount } from "../../container/types.ts";
import type { ServerContainer } from "../definition.ts";
import type { ServiceOptions } from "../types.ts";

type Data = { readonly path: string; readonly unused?: readonly string[] } | undefined;

/** A formula's own files, given to the user that the container runs as if that is a number: only root hands files over. */
export function forUser(files: readonly FileCopy[], user = ""): readonly FileCopy[] {
  const uid = Number(/^\d+(?=:|$)/.exec(user)?.[0]);
  return uid > 0 ? files.map((file) => ({ ...file, uid })) : files;
}

/** The options of a service's container: the formula's own, then the user's. Lists and maps are added together. */
export function mergeContainer<C>(
  image: Image,
  serverPorts: readonly number[],
  data: Data,
  own: ServerContainer,
  options: ServiceOptions<C>,
): ContainerOptions {
  const user = options.container ?? {};
  const ports = new Map(
    [...serverPorts, ...withoutRanges(own.ports ?? []), ...(user.ports ?? [])].map((one) => [portKey(one), one]),
  );
  const mounts = [...(own.mounts ?? []), ...(user.mounts ?? [])];
  const storage: Mount[] = data ? [{ type: options.storage === "disk" ? "volume" : "tmpfs", target: data.path }] : [];
  const covers = (data?.unused ?? []).map((target): Mount => ({ type: "tmpfs", target }));
  const free = ({ target }: Mount): boolean =>
    !mounts.some((mount) => isWithin(mount.target, target) && isWithin(target, mount.target));
  return {
    ...own,
    ...user,
    image,
    ports: [...ports.values()],
    env: { ...own.env, ...user.env },
    labels: { ...own.labels, ...user.labels },
    files: [...forUser(own.files ?? [], user.user), ...(user.files ?? [])],
    mounts: [...[...storage, ...covers].filter(free), ...mounts],
    raw:
      own.raw && user.raw ? (request) => user.raw?.(own.raw?.(request) ?? request) ?? request : (user.raw ?? own.raw),
    name: options.name ?? user.name,
    network: options.network ?? user.network,
    timeout: options.timeout ?? user.timeout ?? defaultTimeout(own.timeout),
    shared: options.shared,
  };
}
