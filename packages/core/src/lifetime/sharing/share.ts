import { basename, join } from "node:path";
import { version } from "../../../package.json";
import { debug } from "../../base/debug.ts";
import { FormulaError } from "../../base/errors/formula-error.ts";
import { stateFolder } from "../../base/state/home.ts";
import { contextOf } from "../../formula/context.ts";
import { digest, uniqueSuffix } from "../../formula/identity.ts";
import { runScope } from "../../formula/scope.ts";
import type { Scope } from "../../formula/types.ts";
import { handToGuard } from "../guard-client.ts";
import { OWNER_LABEL, type Owner, type Removal, type Task } from "../owners/owner.ts";
import { here, processStamp } from "../owners/stamp.ts";
import { endIfIdle, leaveShare } from "./ending.ts";
import { liveMarks, mark, withLock } from "./lock.ts";
import { projectRoot } from "./options.ts";
import { readState, type ShareState, tearDown, writeState } from "./state.ts";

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
   * has labelled or been entrusted with is removed when the share ends.
   */
  create(scope: Scope): Promise<Value>;
  /** Whether it is still there and fit for use. If not, it is replaced. */
  isAlive(value: Value): Promise<boolean>;
}

/** Holds a share until `scope` stops, making the thing first if there is none. */
export async function share<Value>(scope: Scope, terms: Share<Value>): Promise<Value> {
  const { owner } = contextOf(scope);
  const key = digest(version, here(), projectRoot(), owner.keeps, terms.key);
  const folder = join(stateFolder("shares"), key);
  let hold: Task & { kind: "share" } = { kind: "share", folder, holder: processStamp(), linger: terms.linger };
  scope.signal.throwIfAborted();
  let dismiss = owner.entrust(hold);

  async function enter(): Promise<Value> {
    const { ready, removals } = (await existing(folder, terms)) ?? (await create(scope, folder, terms));
    mark(folder, "holder", hold.holder);
    const dismissFirst = dismiss;
    hold = { ...hold, joined: { id: ready.id, removals } };
    dismiss = owner.entrust(hold);
    dismissFirst();
    return ready.value;
  }

  const entering = withLock(folder, hold.holder, enter, scope.signal);
  scope.defer(async () => {
    await entering.catch(() => {});
    leaveShare(hold);
    if (owner.keeps) return;
    // With no linger, the last holder's stop() is expected to leave nothing.
    const recorded = hold.joined && readState(folder)?.ready?.id === hold.joined.id;
    const last = terms.linger === 0 && recorded && liveMarks(folder, "holder").length === 0;
    if (!last || !(await endIfIdle(folder))) handToGuard(hold);
    dismiss();
  });
  return entering;
}

type Ready<Value> = Required<ShareState<Value>>;

async function existing<Value>(folder: string, terms: Share<Value>): Promise<Ready<Value> | undefined> {
  const { ready, removals = [] } = readState<Value>(folder) ?? {};
  if (!ready || !(await terms.isAlive(ready.value))) return undefined;
  if (ready.fingerprint === terms.fingerprint) {
    debug(`${terms.name}: joined its share`);
    return { ready, removals };
  }
  if (liveMarks(folder, "holder").length === 0) return undefined;
  const problem = `${terms.name} differs from the member that its shared stack already runs under this key.`;
  throw new FormulaError(
    "START_FAILED",
    `${problem}\nGive stacks that differ a \`name\` each, or stop the other holders.`,
  );
}

async function create<Value>(scope: Scope, folder: string, terms: Share<Value>): Promise<Ready<Value>> {
  await tearDown(folder);
  const context = contextOf(scope);
  // Until the share is ready, this process's guard answers for its parts too.
  const removals = new Map<Removal, () => void>();
  const id = `share-${basename(folder)}-${uniqueSuffix()}`;
  const owner: Owner = {
    id,
    labels: { [OWNER_LABEL]: id, "formulas.project": projectRoot() },
    keeps: false,
    entrust(task) {
      const removal = { ...task } as Removal;
      const dismiss = context.owner.entrust(removal);
      writeState(folder, { removals: [...removals.set(removal, dismiss).keys()] });
      return () => {
        removals.delete(removal);
        dismiss();
      };
    },
  };
  const inner = { ...context, owner: context.owner.keeps ? context.owner : owner, sharing: undefined };
  const { output: value } = await runScope(terms.name, inner, terms.create);
  for (const dismiss of removals.values()) dismiss();
  const state = { removals: [...removals.keys()], ready: { id, value, fingerprint: terms.fingerprint } };
  writeState(folder, state);
  return state;
}

/** Runs `work` while no other process of this user does so under an equal key. */
export function exclusively<T>(key: unknown, work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  return withLock(join(stateFolder("locks"), digest(here(), key)), processStamp(), work, signal);
}
