// Warm starts of a server in a container. Its data is kept in a volume, and a wrapper around the image's entrypoint
// copies it: the engine can neither read nor fill a tmpfs, and a commit leaves out what is mounted.

import { now } from "../../base/time/clock.ts";
import { controlOf } from "../../container/control.ts";
import { followLines } from "../../container/logs.ts";
import type { Plan } from "../../container/plan.ts";
import type { Container } from "../../container/types.ts";
import type { Engine, Labels } from "../../engine/engine.ts";
import { contextOf } from "../../formula/context.ts";
import { uniqueSuffix } from "../../formula/identity.ts";
import type { Scope } from "../../formula/types.ts";
import { makerLabels, ownerOfRecorded } from "../../lifetime/owners/labels.ts";
import { processStamp } from "../../lifetime/owners/stamp.ts";
import { makerStatus } from "../../lifetime/owners/status.ts";
import { removeWith } from "../../lifetime/removal.ts";
import { sweepOnce } from "../../lifetime/sweep.ts";
import { bounds, listEntries, type Saved } from "./entries.ts";

/** The label of a warm start's volume. Its value is the version of the volume's layout. */
export const CACHE_LABEL = "formulas.cache";
const MOUNT = "/.formulas-cache";
const REPORT = "formulas: warm start";

// The scripts are constant. Paths and the server's own command reach them as arguments.
const SEAL = `seal() { (cd ${MOUNT}/data && find . -exec stat -c '%n %s %y' {} + | LC_ALL=C sort | cksum | tr ' ' -); }`;

const RESTORE = `${SEAL}
data=$1 expected=$2; shift 2
if [ ! -e /tmp/.formulas-restored ]; then
  cp -a ${MOUNT}/data/. "$data/" &
  [ "$(seal)" = "$expected" ] && wait $! || { echo "${REPORT} is damaged"; exit 1; }
  touch /tmp/.formulas-restored
fi
exec "$@"`;

const SAVE = `${SEAL}
data=$1 signal=$2 limit=$3 save=; shift 3
"$@" &
server=$!
trap 'save=1 again=1; kill -s "$signal" "$server"' USR1
trap 'again=1; kill -s "$signal" "$server"' TERM INT
trap 'again=1; kill -s HUP "$server"' HUP
trap 'again=1; kill -s QUIT "$server"' QUIT
while again=; wait "$server"; code=$?; [ -n "$again" ]; do :; done
[ -n "$save" ] || exit "$code"
size=$(du -sk "$data" | cut -f1)
if [ "$code" = 0 ] && [ "$size" -le "$limit" ] && mkdir ${MOUNT}/data && cp -a "$data/." ${MOUNT}/data/
then echo "${REPORT} saved $(seal) $size"
else echo "${REPORT} not saved"
fi
exec "$@"`;

export type VolumeStore = Saved["store"] & { kind: "volume" };

/** Makes a volume for saved data, which goes with `scope` unless `keep` is called. Lost ones are removed meanwhile. */
export async function createVolumeStore(scope: Scope, engine: Engine): Promise<{ store: VolumeStore; keep(): void }> {
  // First, or a job that is killed early would add its volume to all that the job before it has left.
  if (engine.job && !contextOf(scope).owner.keeps) await sweepOnce(engine);
  scope.signal.throwIfAborted();
  const store: VolumeStore = { kind: "volume", endpoint: engine.endpoint, name: `formulas-cache-${uniqueSuffix()}` };
  const keep = removeWith(scope, store);
  const creating = engine.volumes.create(store.name, volumeLabels(engine));
  const settled = Promise.allSettled([creating, removeLostVolumes(engine)]);
  scope.defer(() => settled);
  await creating;
  return { store, keep };
}

function volumeLabels(engine: Engine): Labels {
  return {
    [CACHE_LABEL]: "1",
    ...makerLabels(engine, processStamp()),
    ...ownerOfRecorded(engine),
    "formulas.created": now().toFixed(0),
  };
}

/** The plan of a container that begins from saved data, which it copies to the folder `data`. */
export async function planToRestore(plan: Plan, data: string, { store, seal }: Saved): Promise<Plan> {
  if (store.kind !== "volume" || !(await plan.engine.volumes.labels(store.name)))
    throw new Error("its volume has gone");
  return wrapped(plan, [RESTORE, "formulas-restore", data, seal], { name: store.name, readOnly: true });
}

/** The plan of a container that can save the folder `data`, after stopping its server with `signal`. */
export function planToSave(plan: Plan, data: string, store: VolumeStore, signal: string): Plan {
  return wrapped(plan, [SAVE, "formulas-fill", data, signal, String(bounds.entryBytes / 1024)], { name: store.name });
}

/** The plan of a container that can restart its server in the same way, and saves nothing. */
export function planToRestart(plan: Plan, data: string, signal: string): Plan {
  return {
    ...plan,
    wrapper: { argv: ["/bin/sh", "-c", SAVE, "formulas-restart", data, signal, "-1"], image: plan.image },
  };
}

function wrapped(plan: Plan, script: readonly string[], store: { name: string; readOnly?: boolean }): Plan {
  // With the labels, a volume that was deleted a moment ago and is made anew by the engine is still known as ours.
  const volume = { ...store, target: MOUNT, labels: volumeLabels(plan.engine) };
  return { ...plan, wrapper: { argv: ["/bin/sh", "-c", ...script], image: plan.image, volume } };
}

/** Has such a container stop its server, save the data and start the server again. The caller waits for readiness. */
export async function saveToVolume(
  container: Container,
  store: VolumeStore,
  signal: AbortSignal,
): Promise<Saved | undefined> {
  const [, seal, kibibytes] = / saved (\d+-[1-9]\d*) (\d+)$/.exec(await restartWithin(container, signal)) ?? [];
  return seal ? { store, seal, bytes: Number(kibibytes) * 1024 } : undefined;
}

/** Has either kind of container stop its server and start it again, which it can do once. Gives its report. */
export async function restartWithin(container: Container, signal: AbortSignal): Promise<string> {
  const control = controlOf(container);
  await control.engine.containers.signal(container.id, "SIGUSR1", { signal });
  for await (const lines of followLines(control, undefined, { signal, idleTimeout: 300_000 })) {
    const report = lines.find((line) => line.includes(REPORT));
    if (report) return report;
  }
  return "";
}

/** Removes the volumes that no record of ours leads to any more, and those of any state folder that are too old. */
async function removeLostVolumes(engine: Engine): Promise<void> {
  const volumes = (await engine.list(CACHE_LABEL)).filter(({ kind }) => kind === "volume");
  // Asked before the records are read, since a maker that has ended can write no more of those.
  const makers = await Promise.all(volumes.map(({ labels }) => makerStatus(engine, labels)));
  const finished = volumes.filter((_, at) => makers[at] === "ended");
  const recorded = listEntries().map(({ entry: { store } }) => store.kind === "volume" && store.name);
  for (const volume of volumes) {
    const lost = finished.includes(volume) && !recorded.includes(volume.name);
    const old = now() - Number(volume.labels["formulas.created"]) > bounds.age;
    // One that is in use is refused, and stays for now.
    if (lost || old) await engine.remove(volume).catch(() => {});
  }
}
