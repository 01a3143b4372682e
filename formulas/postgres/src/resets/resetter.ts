// One connection's resets and checkpoints: in place where that can be exact, and otherwise by a rebuild.
import { invalidOption, type Resetter, type Site } from "@formulas/core/service";
import type { PostgresAddress } from "../address.ts";
import { close, isCutOff } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { evict } from "../forks/admin.ts";
import { doze, wake } from "../forks/standby.ts";
import { replicationOf, templateForks } from "../forks/templates.ts";
import { baselineOf, readBaseline, type Snapshot } from "./baseline.ts";
import { type Saved, takeCheckpoint } from "./checkpoint.ts";
import { withRows } from "./large-tables.ts";
import { restoreInPlace } from "./restore.ts";
import { openSession, type Session } from "./session.ts";
import { type Base, type Goal, type Live, liveAt } from "./state.ts";

/** With more bytes than this to put back, a rebuild is quicker, so a plain reset takes that way. */
const PLAIN_LIMIT = 1024 * 1024;

/** Opens the resetter of the database at `target`, which was made from `snapshot`. */
export function openResetter(
  site: () => Site<PostgresConnection>,
  target: () => PostgresAddress,
  given: unknown,
): Resetter<Saved> {
  const snapshot = given as Snapshot | undefined;
  const baseline = baselineOf(site(), snapshot);
  let session: Session | undefined;
  let first: Base | undefined;
  /** Undefined while the database is the one that the snapshot made. */
  let live: Live | undefined;

  async function closeSession(): Promise<void> {
    if (session && wake(session.client)) await close(session.client);
    session = undefined;
  }

  async function inSession<T>(work: (session: Session, live: Live, first: Base) => Promise<T>): Promise<T> {
    const isReused = wake(session?.client) !== undefined;
    try {
      if (!session || !isReused) session = await openSession(target());
      first ??= {
        template: snapshot as Snapshot,
        state: await readBaseline(session, (baseline as { file: string }).file),
      };
      live ??= liveAt(first);
      const result = await work(session, live, first);
      doze(session.client);
      return result;
    } catch (error) {
      await closeSession();
      // The test may have ended all sessions, and ours with them.
      if (isReused && isCutOff(error) && !(error instanceof RangeError)) return inSession(work);
      throw error;
    }
  }

  function inPlace(saved: Saved | undefined, keepConnections: boolean): Promise<string | undefined> {
    return inSession(async (session, live, { template, state }) => {
      const { database } = target();
      const goal: Goal = saved?.goal ?? {
        ...state,
        traits: template.traits,
        replication: replicationOf(template, database),
      };
      if (!keepConnections) await evict(session, database);
      return restoreInPlace(session, live, goal, async (relations) => {
        const bytes = relations.reduce((sum, { oid }) => sum + (goal.contents[oid]?.bytes ?? 0), 0);
        if (!keepConnections && bytes > PLAIN_LIMIT) throw new RangeError("a rebuild is quicker");
        return withRows(site(), goal, relations);
      });
    });
  }

  async function rebuild(saved: Saved | undefined): Promise<void> {
    await closeSession();
    live = saved && liveAt(saved.base);
    await templateForks.reset(site(), target(), saved?.base.template ?? snapshot);
    const obstacle = saved && (await inPlace(saved, true));
    if (obstacle) throw new Error(`it changed again while it was being rebuilt: ${obstacle}`);
  }

  function assertPossible(method: string): void {
    if (!("refusal" in baseline)) return;
    const problem = `cannot be done here: ${baseline.refusal} A plain reset() and fork() do work.`;
    throw invalidOption(`postgres: ${method}`, problem);
  }

  return {
    async checkpoint(name) {
      assertPossible("checkpoint()");
      const place = { site: site(), database: target().database, name };
      return inSession((session, live, first) => takeCheckpoint(session, live, first, place));
    },
    async restore(saved, { keepConnections }) {
      if (keepConnections) assertPossible("reset({ keepConnections: true })");
      if ("refusal" in baseline) return rebuild(undefined);
      const obstacle = await inPlace(saved, keepConnections).catch(
        (error: Error) => `the server said "${error.message}"`,
      );
      if (!obstacle) return undefined;
      await rebuild(saved);
      return { rebuilt: `${obstacle}, so the database was rebuilt.` };
    },
    close: closeSession,
  };
}
