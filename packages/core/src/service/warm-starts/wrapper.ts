// The shell script around an image's entrypoint that copies a server's data from and to volumes. The engine can neither
// read nor fill a tmpfs, and a commit leaves out what is mounted.
import { isFormulaError } from "../../base/errors/formula-error.ts";
import { controlOf } from "../../container/control.ts";
import { followLines } from "../../container/logs.ts";
import type { Plan } from "../../container/plan.ts";
import type { Container } from "../../container/types.ts";
import { bounds, damaged, type Saved } from "./entries.ts";
import { type VolumeStore, volumeLabels } from "./volume-store.ts";

/** Where the volume that is read from is mounted. Those to save to are beside it, as `-1`, `-2` and so on. */
export const MOUNT = "/.formulas-cache";
const REPORT = "formulas: warm start";

// The scripts are constant. Paths and the server's own command reach them as arguments.

/** Defines `seal`, which prints the seal of the data in a volume. */
export const SEAL = `seal() { (cd "$1/data" && find . -exec stat -c '%n %s %y' {} + | LC_ALL=C sort | cksum | tr ' ' -); }`;

// One archive is written and read in less than half the time of its files. An image without tar keeps the files.
const ARCHIVE = ".formulas.tar";
const COPYING = `pack() { tar -cf "$2/${ARCHIVE}" -C "$1" . 2>/dev/null || { rm -f "$2/${ARCHIVE}" && cp -a "$1/." "$2/"; }; }
unpack() { if [ -f "$1/${ARCHIVE}" ]; then tar -xpf "$1/${ARCHIVE}" -C "$2"; else cp -a "$1/." "$2/"; fi; }`;

const COPY_IN = `${SEAL}
${COPYING}
data=$1 expected=$2; shift 2
if [ -n "$expected" ] && [ ! -e /tmp/.formulas-restored ]; then
  unpack ${MOUNT}/data "$data" &
  [ "$(seal ${MOUNT})" = "$expected" ] && wait $! || { echo "${REPORT} is damaged"; exit 1; }
  touch /tmp/.formulas-restored
fi`;

const RESTORE = `${COPY_IN}
exec "$@"`;

// USR1 asks for a save, and USR2 for the last one. The seal is worked out while the server starts again.
const SAVE = `${COPY_IN}
signal=$1 limit=$2 round=0 save=more; shift 2
trap 'save=more again=1; kill -s "$signal" "$server"' USR1
trap 'save=last again=1; kill -s "$signal" "$server"' USR2
trap 'again=1; kill -s "$signal" "$server"' TERM INT
trap 'again=1; kill -s HUP "$server"' HUP
trap 'again=1; kill -s QUIT "$server"' QUIT
while [ "$save" = more ]; do
  save=
  "$@" &
  server=$!
  while again=; wait "$server"; code=$?; [ -n "$again" ]; do :; done
  [ -n "$save" ] || exit "$code"
  round=$((round + 1))
  volume=${MOUNT}-$round size=$(du -sk "$data" | cut -f1)
  if [ "$code" = 0 ] && [ "$size" -le "$limit" ] && mkdir "$volume/data" && pack "$data" "$volume/data"
  then (echo "${REPORT} $round saved $(seal "$volume") $(du -sk "$volume/data" | cut -f1)") &
  else echo "${REPORT} $round not saved"
  fi
done
exec "$@"`;

/** Saved data in a volume that exists. */
export interface Source {
  readonly store: VolumeStore;
  readonly seal: string;
}

/** The plan of a container that begins from saved data, which it copies to the folder `data`. */
export function planToRestore(plan: Plan, data: string, source: Source): Plan {
  return wrapped(plan, [RESTORE, "formulas-restore", data, source.seal], [], source);
}

/** The plan of a container that can restart its server, and save its data to the next of `stores` each time. */
export function planToSave(
  plan: Plan,
  { path, keepAfter }: { readonly path: string; readonly keepAfter: string },
  stores: readonly VolumeStore[],
  source?: Source,
): Plan {
  const limit = stores.length > 0 ? bounds.entryBytes / 1024 : -1;
  return wrapped(plan, [SAVE, "formulas-fill", path, source?.seal ?? "", keepAfter, String(limit)], stores, source);
}

function wrapped(plan: Plan, script: readonly string[], stores: readonly VolumeStore[], source?: Source): Plan {
  const volumes = [
    ...(source ? [{ name: source.store.name, target: MOUNT, readOnly: true }] : []),
    ...stores.map(({ name }, at) => ({ name, target: `${MOUNT}-${at + 1}` })),
    // With the labels, a volume that was deleted a moment ago and is made anew by the engine is still known as ours.
  ].map((volume) => ({ ...volume, labels: volumeLabels(plan.engine) }));
  return { ...plan, wrapper: { argv: ["/bin/sh", "-c", ...script], image: plan.image, volumes } };
}

/** Throws the error of a launch again, as `damaged` if the wrapper has refused the saved data. */
export function explainDamage(error: unknown): never {
  const isRefused = isFormulaError(error) && error.message.includes(`| ${REPORT} is damaged`);
  throw isRefused ? damaged("its files have changed") : error;
}

/** How often each container's server has been restarted. The wrapper counts along. */
const rounds = new WeakMap<Container, number>();

/** Has a container from `planToSave` stop its server and start it again, and tells of the data that it saved. The caller waits for readiness. */
export async function restartWithin(
  container: Container,
  isLast: boolean,
  signal: AbortSignal,
): Promise<Omit<Saved, "store"> | undefined> {
  const control = controlOf(container);
  const round = (rounds.get(container) ?? 0) + 1;
  rounds.set(container, round);
  await control.engine.containers.signal(container.id, isLast ? "SIGUSR2" : "SIGUSR1", { signal });
  const outcome = new RegExp(`${REPORT} ${round} (?:not saved|saved (\\S*) (\\d+))`);
  let report: RegExpExecArray | undefined;
  for await (const lines of followLines(control, undefined, { signal, idleTimeout: 300_000 })) {
    report = lines.map((line) => outcome.exec(line)).find((found) => found !== null);
    if (report) break;
  }
  const [, seal = "", kibibytes] = report ?? [];
  return /^\d+-[1-9]\d*$/.test(seal) ? { seal, bytes: Number(kibibytes) * 1024 } : undefined;
}
