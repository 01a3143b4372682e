import { debug } from "../../base/debug.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { someOf } from "./warn.ts";

/** A warning for an `init` that has left the connection's database empty and filled others, which `find` lists. */
export async function misdirection(
  name: string,
  find: () => Promise<readonly string[]> | undefined,
): Promise<string | undefined> {
  // Init may have taken away the right to look. That must not fail a start which is otherwise sound.
  const others = await find()?.catch((error) => debug(`${name}: could not list its databases: ${reasonOf(error)}`));
  if (!others?.[0]) return undefined;
  const filled = `${others.length === 1 ? "the database" : "the databases"} ${someOf(others)}`;
  return `${name}: init has filled ${filled}, and not the one that the connection and its forks lead to. Set database: ${JSON.stringify(others[0])}.`;
}
