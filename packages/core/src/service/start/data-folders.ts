import { posix } from "node:path";
import { isWithin } from "../../container/options.ts";
import type { Plan } from "../../container/plan.ts";
import type { ContainerOptions } from "../../container/types.ts";

/**
 * The uploads that let a server which does not start as root write to the mounts that we give it. A new volume has the
 * owner of the image's folder. A tmpfs is root's, and runc 1.1.5 gives it that folder's mode, whatever mode is asked
 * for. So the folder itself is opened to all before the start.
 */
export function openedFolders(
  { options, image }: Plan,
  data: { readonly path: string; readonly unused?: readonly string[] } | undefined,
  { mounts: theirs = [], user: chosen, raw }: Partial<ContainerOptions> = {},
): Plan["uploads"] {
  // `raw` may mount a folder of the user's here, which must keep its mode, or make the files read-only.
  if (!data || raw || /^(root|0|)(:|$)/.test(options.user ?? image.user)) return [];
  const isOurs = (path: string): boolean =>
    !theirs.some(({ type, target }) => type !== "tmpfs" && isWithin(target, path));
  return (options.mounts ?? [])
    .filter(({ target }) => [data.path, ...(data.unused ?? [])].includes(target) && isOurs(target))
    .filter(({ type }) => type === "tmpfs" || chosen)
    .map(({ target }) => ({ name: posix.relative("/", target), type: "directory", mode: 0o1777, uid: 0, gid: 0 }));
}
