import { basename, join } from "node:path";
import { version } from "../../../package.json";
import { debug, notice } from "../../base/debug.ts";
import { FormulaError } from "../../base/errors/formula-error.ts";
import { stateFolder } from "../../base/state/home.ts";
import { contextOf, type Owner } from "../../formula/context.ts";
import { digest, uniqueSuffix } from "../../formula/identity.ts";
import { runScope } from "../../formula/scope.ts";
import type { Scope } from "../../formula/types.ts";
import { runInGuard } from "../guard-client.ts";
import { withLock } from "../locks/lock.ts";
import { mark, remainingMarks } from "../locks/marks.ts";
import { OWNER_LABEL } from "../owners/labels.ts";
import { type Removal, registerCleanup } from "../owners/owner.ts";
import { sharingDomain } from "../owners/place.ts";
import { processStamp } from "../owners/stamp.ts";
import { endWithLastHolder, type Hold, leaveShare, tearDown } from "./ending.ts";
import { DEFAULT_LINGER, projectRoot } from "./options.ts";
import { readState, type ShareState, writeState } from "./state.ts";

/** Something that several processes use together. */
export interface Share<Value> {
  /** What errors and debug lines call it. */
  readonly name: string;
  /** Starts with an equal key, of one user and project, get the same thing. */
  readonly key: unknown;
  /** What the thing must be made of, where the key names only its place, such as a host name on a shared network. */
  readonly fingerprint?: string;
  /** How long it outlives its last holder, in ms. */
  readonly linger: number;
  /**
   * Makes it, in one process. The result is plain JSON. After a success this scope is never released: what its owner
   * has labelled or registered is removed when the share ends.
   */
  create(scope: Scope): Promise<Value>;
  /** Whether it is still there and fit for use. If not, it is replaced. */
  isAlive(value: Value): Promise<boolean>;
}

/** Holds a share until `scope` stops, making the thing first if there is none. */
export async function share<Value>(scope: Scope, terms: Share<Value>): Promise<Value> {
  const { owner } = contextOf(scope);
  const key = digest(version, sharingDomain(), projectRoot(), owner.keeps, terms.key);
  const folder = join(stateFolder("shares"), key);
  let hold: Hold = { kind: "share", folder, holder: processStamp(), linger: terms.linger };
  scope.signal.throwIfAborted();
  let unregister = registerCleanup(owner, hold);

  async function enter(): Promise<Value> {
    const { ready, removals } = (await existing(folder, terms)) ?? (await create(scope, folder, terms));
    await mark(folder, "holder", hold.holder);
    const unregisterFirst = unregister;
    hold = { ...hold, linger: lingerFor(terms, removals), joined: { id: ready.id, removals } };
    unregister = registerCleanup(owner, hold);
    unregisterFirst();
    return ready.value;
  }

  const entering = withLock(
    { folder, name: `the share of ${terms.name}`, stamp: hold.holder, signal: scope.signal },
    enter,
  );
  scope.defer(async () => {
    await entering.catch(() => {});
    leaveShare(hold);
    if (owner.keeps) return;
    if (!(await endWithLastHolder(hold))) runInGuard(hold);
    else if (hold.linger < terms.linger) explainShortLinger(key, terms.name);
    unregister();
  });
  return entering;
}

// A job's container may end at any moment, and with it the guard that would wait out the linger. So there, the last
// stop() removes the share, unless the user has asked for a longer linger than the default.
function lingerFor({ linger }: Share<unknown>, removals: readonly Removal[]): number {
  const inJob = removals.some((removal) => removal.kind === "labelled" && removal.inJob);
  return inJob && linger <= DEFAULT_LINGER ? 0 : linger;
}

const endedAtOnce = new Map<string, number>();

// A test that starts and stops one share again and again would otherwise be slow for no reason that it can see.
function explainShortLinger(key: string, name: string): void {
  const times = (endedAtOnce.get(key) ?? 0) + 1;
  endedAtOnce.set(key, times);
  if (times !== 3) return;
  notice(
    `the share of ${name} is started anew each time, since in a job's container it ends with its last stop(). Hold it for the whole run, or set a linger above ${DEFAULT_LINGER}.`,
  );
}

type Ready<Value> = Required<ShareState<Value>>;

async function existing<Value>(folder: string, terms: Share<Value>): Promise<Ready<Value> | undefined> {
  const { ready, removals = [] } = readState<Value>(folder) ?? {};
  if (!ready || !(await terms.isAlive(ready.value))) return undefined;
  if (ready.fingerprint === terms.fingerprint) {
    debug(`${terms.name}: joined its share`);
    return { ready, removals };
  }
  if ((await remainingMarks(folder, "holder")).length === 0) return undefined;
  const problem = `${terms.name} differs from the member that its shared stack already runs under this key.`;
  throw new FormulaError(
    "START_FAILED",
    `${problem}\nGive stacks that differ a \`name\` each, or stop the other holders.`,
  );
}

async function create<Value>(scope: Scope, folder: string, terms: Share<Value>): Promise<Ready<Value>> {
  await tearDown(folder);
  const context = contextOf(scope);
  // Until the share is ready, this process's guard also removes its parts, should this process die.
  const removals = new Map<Removal, () => void>();
  const id = `share-${basename(folder)}-${uniqueSuffix()}`;
  const owner: Owner = {
    id,
    labels: { [OWNER_LABEL]: id, "formulas.project": projectRoot() },
    keeps: false,
    entrust(task) {
      const removal = { ...task } as Removal;
      const unregister = registerCleanup(context.owner, removal);
      writeState(folder, { removals: [...removals.set(removal, unregister).keys()] });
      return () => {
        removals.delete(removal);
        unregister();
      };
    },
  };
  const inner = { ...context, owner: context.owner.keeps ? context.owner : owner, sharing: undefined };
  const { output: value } = await runScope(terms.name, inner, terms.create);
  for (const unregister of removals.values()) unregister();
  const state = { removals: [...removals.keys()], ready: { id, value, fingerprint: terms.fingerprint } };
  writeState(folder, state);
  return state;
}
