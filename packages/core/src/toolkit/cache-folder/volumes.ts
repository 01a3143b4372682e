// Saved data in volumes. An engine reads and fills one only through a container, which is made of the image that the
// data is for: a seal holds only for the tools that worked it out.
import { posix } from "node:path";
import { ensureImage } from "../../container/image.ts";
import type { Engine } from "../../engine/engine.ts";
import type { Upload } from "../../engine/pieces.ts";
import { uniqueSuffix } from "../../formula/identity.ts";
import type { Scope } from "../../formula/types.ts";
import { createOwned } from "../../lifetime/creation.ts";
import type { Copy } from "../../service/start/launcher.ts";
import type { Origin, Saved, Slot } from "../../service/warm-starts/entries.ts";
import {
  createVolumeStores,
  existingVolume,
  type VolumeStore,
  volumeLabels,
} from "../../service/warm-starts/volume-store.ts";
import { MOUNT, SEAL } from "../../service/warm-starts/wrapper.ts";
import type { Pieces } from "./blobs.ts";

type Image = NonNullable<Origin["image"]>;

// Podman does not upload into a volume by way of the container's root.
const STAGE = ".formulas-loaded";
const REPORT_SEAL = `${SEAL}\necho "seal $(seal ${MOUNT})"`;
const FILL = `cp -a /${STAGE} ${MOUNT}/data || exit\n${REPORT_SEAL}`;

/** The files in a warm start's volume. It fails if they are not as they were saved. */
export async function* readVolume(scope: Scope, engine: Engine, image: Image, saved: Saved): Pieces {
  if (!(await engine.images.find(image.id))) throw new Error(`the engine no longer has its ${image.reference}`);
  const { id, seal } = await runScript(scope, engine, image, await existingVolume(engine, saved), REPORT_SEAL);
  if (seal !== saved.seal) throw new Error("its files have changed");
  const inData = (name: string): string => posix.relative("/data", `/${name}`) || ".";
  for await (const piece of engine.containers.download(id, `${MOUNT}/data`)) {
    if (ArrayBuffer.isView(piece)) {
      yield piece;
      continue;
    }
    const { name, type, mode, uid = 0, gid = 0, linkname } = piece;
    const item = { name: inData(name), mode, uid, gid };
    if (type === "file" || type === "directory") yield { ...item, type };
    else if (type === "symlink") yield { ...item, type, linkname };
    else if (type === "link") yield { ...item, type: "file", linkname: inData(linkname ?? "") };
  }
}

/** Makes a volume of these files, after pulling their image if it is missing. */
export async function fillVolume(
  scope: Scope,
  engine: Engine,
  image: Image,
  files: readonly Upload[],
  bytes: number,
): Promise<Copy> {
  const present = await ensureImage(engine, image.reference);
  if (present.id !== image.id) throw new Error(`it was made with another build of ${image.reference}`);
  const [{ store, keep }] = (await createVolumeStores(scope, engine, 1)) as [Slot<VolumeStore>];
  const staged = files.map((file) => ({ ...file, name: posix.join(STAGE, file.name) }));
  const { seal } = await runScript(scope, engine, image, store, FILL, staged);
  return { saved: { store, seal, bytes }, keep };
}

/** Runs a script that reports a volume's seal, in a container that goes with `scope`. */
async function runScript(
  scope: Scope,
  engine: Engine,
  image: Image,
  store: VolumeStore,
  script: string,
  uploads?: readonly Upload[],
): Promise<{ id: string; seal: string }> {
  const { containers } = engine;
  const volume = { name: store.name, target: MOUNT, readOnly: !uploads, labels: volumeLabels(engine) };
  const spec = {
    image: image.id,
    name: `formulas-cache-copy-${uniqueSuffix()}`,
    user: "0",
    mounts: [],
    ports: [],
    bindAddress: engine.bindAddress,
    network: { name: "none", aliases: [] },
    wrapper: { argv: ["/bin/sh", "-c", script], image: { entrypoint: [], command: [] }, volumes: [volume] },
  };
  const remove = (id: string): Promise<void> => engine.remove({ kind: "container", id });
  const id = await createOwned(scope, engine, (labels) => containers.create(spec, labels), remove);
  if (uploads) await containers.upload(id, uploads);
  await containers.start(id);
  await containers.waitForExit(id);
  let output = "";
  for await (const frames of containers.logs({ id, tty: false }, {}))
    for (const { data } of frames) output += Buffer.from(data).toString();
  const [, seal] = /^seal (\d+-[1-9]\d*)$/m.exec(output) ?? [];
  if (!seal) throw new Error(`its files could not be copied: ${output.trim().split("\n")[0]}`);
  return { id, seal };
}
