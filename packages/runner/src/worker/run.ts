import { hostname } from "node:os";
import { dirname, resolve } from "node:path";
import { HOST_ENDED } from "../channel/client.ts";
import { hostFolder, socketIn } from "../channel/place.ts";
import { configsIn, foldersOfPackage, twoConfigs } from "../config-files.ts";
import { ask, fail } from "./calls.ts";
import { reachHost, untilGone } from "./launch.ts";
import { type Services, servicesAt } from "./services.ts";

/** Says which run is meant. All processes that give the same configuration and owner reach the same servers. */
export interface RunOptions {
  /** The folder in which the configuration is looked for, and then above it within its package. Default: the working directory. */
  readonly root?: string;
  /** The configuration's file, relative to `root`. Default: `formulas.config.ts` or `.js`. */
  readonly config?: string;
  /** The id of the process with which the servers end. Default: this one. */
  readonly owner?: number;
  /** Starts the servers anew if a file that they were made from has changed, unless a test file is using them. */
  readonly watch?: boolean;
}

/** The services of a configuration, started once for a run of tests. */
export interface Run {
  /** What another process gives to `claimServices`. It stays the same when the run is started anew. */
  readonly address: string;
  /** The path of the configuration. */
  readonly config: string;
  /** The files and folders that the services were made from: the configuration, its imports, and those of `init`. */
  readonly files: readonly string[];
  /** Gives this process a set of services of its own. */
  claim(): Promise<Services>;
  /** Sets services aside for another process until that one ends, and gives their address for `joinServices`. */
  reserve(pid: number): Promise<string>;
  /** Stops the services now, and waits until they are gone. */
  stop(): Promise<void>;
}

/** The host's answer to a process that wants the services to be ready. */
export interface Opened {
  /** Set if the host is ending because its files have changed. */
  readonly outdated?: boolean;
}

/** A set of a run's services for this process alone, until it calls `release()` or ends. */
export function claimServices(runAddress: string): Promise<Services> {
  return servicesAt(runAddress, "claim", { ...process.env });
}

/**
 * Starts the configuration's services in a process of their own, or finds that process, and waits until they are
 * ready. If they fail, the error's `files` has what they were to be made from.
 */
export async function startRun(options: RunOptions = {}): Promise<Run> {
  const { owner = process.pid, watch = false } = options;
  const root = resolve(options.root ?? ".");
  const config = options.config ? resolve(root, options.config) : await findIn(root);
  const folder = hostFolder([hostname(), owner, config]);
  const address = socketIn(folder);
  const launch = { folder, config, owner, cwd: options.config ? root : dirname(config) };

  async function reserve(pid: number): Promise<string> {
    const { channel } = await reachHost(folder, launch);
    return ask<string>(channel, "reserve", pid).finally(channel.close);
  }

  async function stop(): Promise<void> {
    const host = await reachHost(folder);
    if (!host) return;
    await ask(host.channel, "stop").finally(() => untilGone(host));
  }

  for (let attempt = 1; ; attempt++) {
    const host = await reachHost(folder, launch);
    const files = (): Promise<string[]> => ask(host.channel, "files");
    try {
      const { outdated } = await ask<Opened>(host.channel, "open", watch);
      if (!outdated)
        return { address, config, files: await files(), claim: () => claimServices(address), reserve, stop };
      await untilGone(host);
    } catch (error) {
      // Another worker may have found the host outdated just before.
      if (watch && attempt < 3 && (error as Error).message === HOST_ENDED) continue;
      const value = await files().catch(() => [config]);
      throw Object.defineProperty(error, "files", { value });
    } finally {
      host.channel.close();
    }
  }
}

// A runner's root may lie below the project's, as Jest's `rootDir: "src"` does in a NestJS app.
async function findIn(root: string): Promise<string> {
  const folders = foldersOfPackage(root);
  const folder = folders.find((one) => configsIn(one).length > 0) ?? folders.at(-1) ?? root;
  const [found, other] = configsIn(folder);
  if (found && other)
    return fail("INVALID_OPTION", `${twoConfigs(found, other)} Remove one, or name it in \`config\`.`);
  if (found) return resolve(folder, found);
  const remedy = "Write one, such as: export default { db: postgres() };";
  return fail("FILE_NOT_FOUND", `There is no formulas.config.ts or .js in ${folder}.\n${remedy}`, { path: folder });
}
