// `files`, which must be there when the container starts. An init container unpacks them into a volume, with their
// owners and modes, and each is mounted from there. A Secret's own files would be root's, read-only, and small.
import { posix } from "node:path";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { sendTar, type Upload } from "@formulas/core/engine";
import type { V1Container, V1Volume, V1VolumeMount } from "@kubernetes/client-node";
import type { Cluster } from "../cluster/api.ts";
import { failure } from "../cluster/failures.ts";
import type { Draft } from "./drafts.ts";
import { partsOf } from "./ids.ts";
import { literal, volumesOf } from "./manifest.ts";

/** How a pod gets its files. */
export interface FilePlan {
  readonly containers: readonly V1Container[];
  readonly volumes: readonly V1Volume[];
  readonly mounts: readonly V1VolumeMount[];
  readonly secretData: Readonly<Record<string, string>>;
  /** What is too large for the Secret, and has to be sent to the init container once that runs. */
  readonly toSend?: readonly Upload[];
}

/** The init containers: one that unpacks the files, and before it one that copies the folders which they are added to. */
export const UNPACKER = "files";
export const COPIER = "folders";

/** Where the init containers see the files. */
const ROOT = "/formulas-files";

/** A Secret holds 1 MiB. */
const MOST_BYTES = 700_000;
const MOST_MOUNTS = 64;

/** The command that takes the files on its input, and lets the pod go on. */
export const RECEIVE = ["sh", "-c", `tar -xf - -C ${ROOT} && touch /dev/shm/.formulas-files`];
const AWAIT = "until rm /dev/shm/.formulas-files 2>/dev/null; do sleep 0.1; done";
const COPY = `for folder; do [ ! -d "$folder" ] || { mkdir -p "${ROOT}$folder" && cp -a "$folder/." "${ROOT}$folder"; } || exit; done`;

const isWithin = (folder: string, path: string): boolean => `${path}/`.startsWith(posix.join(folder, "/"));

/**
 * The paths to mount. A file can be mounted alone, which leaves the rest of its folder as the image has it. A link, an
 * empty folder, a folder with an owner, and a great many files take a mount of the whole folder.
 */
export function mountPoints(entries: readonly Upload[]): { files: string[]; folders: string[] } {
  const pathOf = ({ name }: Upload): string => posix.join("/", name);
  const parents = new Set(entries.map((entry) => posix.dirname(pathOf(entry))));
  const files = [...new Set(entries.filter(({ type }) => type === "file").map(pathOf))];
  const wanted = entries.flatMap((entry) => {
    const path = pathOf(entry);
    if (entry.type === "symlink") return posix.dirname(path);
    if (entry.type === "file")
      return files.length > MOST_MOUNTS && posix.dirname(path) !== "/" ? posix.dirname(path) : [];
    const isPlain = entry.uid === 0 && entry.gid === 0 && (entry.mode & 0o7777) === 0o755 && parents.has(path);
    return path === "/" || (isPlain && files.length <= MOST_MOUNTS) ? [] : path;
  });
  const folders: string[] = [];
  for (const path of [...new Set(wanted)].sort()) if (!folders.some((one) => isWithin(one, path))) folders.push(path);
  return { folders, files: files.filter((path) => !folders.some((one) => isWithin(one, path))) };
}

async function packIfSmall(entries: readonly Upload[]): Promise<Buffer | undefined> {
  const size = entries.reduce((sum, { content, source }) => sum + 512 + (content?.length ?? source?.size ?? 0), 0);
  if (size > 8 * MOST_BYTES) return undefined;
  const packed = gzipSync(await sendTar(entries, (tar) => buffer(tar.pipe(new PassThrough()))));
  return packed.length > MOST_BYTES ? undefined : packed;
}

/** The plan for a draft's files, or `undefined` if it has none. */
export async function planFiles({ settings }: Cluster, { id, order, uploads }: Draft): Promise<FilePlan | undefined> {
  const own = volumesOf(order).map(({ mount }) => mount);
  // Core opens a server's data folder to all, as a pod's empty volume is already.
  const isOpening = ({ name, mode }: Upload): boolean =>
    mode === 0o1777 && own.some((one) => one.mountPath === `/${name}`);
  const entries = uploads.filter((entry) => !isOpening(entry));
  if (entries.length === 0) return undefined;

  // What lies in one of the container's own volumes is unpacked straight into that.
  const { files, folders } = mountPoints(
    entries.filter(({ name }) => !own.some((one) => isWithin(one.mountPath, `/${name}`))),
  );
  if (folders.includes("/")) {
    const message = "container(): files cannot put a link directly in / on Kubernetes. Put it in a folder.";
    throw failure(message, { code: "INVALID_OPTION" });
  }
  const packed = await packIfSmall(entries);
  const root = { name: "files", mountPath: ROOT };
  const securityContext = { runAsUser: 0, runAsGroup: 0 };
  const copier = {
    name: COPIER,
    image: order.image,
    command: ["sh", "-c", COPY, "sh", ...folders].map(literal),
    volumeMounts: [root],
    securityContext,
  };
  const unpacker = {
    name: UNPACKER,
    image: settings.helperImage,
    command: packed ? ["tar", "-xzf", "/formulas-secret/files.tgz", "-C", ROOT] : ["sh", "-c", AWAIT],
    volumeMounts: [
      root,
      ...own.map(({ name, mountPath }) => ({ name, mountPath: posix.join(ROOT, mountPath) })),
      ...(packed ? [{ name: "packed", mountPath: "/formulas-secret" }] : []),
    ],
    securityContext,
  };
  const secret = { secretName: partsOf(id).secret, items: [{ key: "files", path: "files.tgz" }] };
  return {
    containers: folders.length > 0 ? [copier, unpacker] : [unpacker],
    volumes: [{ name: "files", emptyDir: {} }, ...(packed ? [{ name: "packed", secret }] : [])],
    mounts: [...folders, ...files].map((path) => ({ name: "files", mountPath: path, subPath: path.slice(1) })),
    secretData: packed ? { files: packed.toString("base64") } : {},
    toSend: packed ? undefined : entries,
  };
}
