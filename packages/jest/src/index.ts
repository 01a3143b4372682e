import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { followEvent } from "./events.ts";
import { beginFile, type FileServices } from "./file.ts";
import type { EnvironmentConfig, FileState, NodeEnvironment, TestEvent } from "./jest-types.ts";

export { type Connections, connections } from "@formulas/runner";

type NodeEnvironmentClass = new (config: EnvironmentConfig, context: unknown) => NodeEnvironment;

/**
 * Jest's environment for Node, with the services of `formulas.config.ts`: forks for each file in `process.env`, and
 * clean data for each test. `testEnvironmentOptions` takes `config` and `reset`.
 */
export default class FormulasEnvironment {
  readonly #node: NodeEnvironment;
  readonly #ready: Promise<FileServices>;
  readonly #setupFiles: string[];
  #file: FileServices | undefined;

  constructor(config: EnvironmentConfig, context: unknown) {
    // The copy that this Jest brings, which is sure to fit it.
    const { TestEnvironment } = createRequire(config.projectConfig.runner)("jest-environment-node");
    this.#node = new (TestEnvironment as NodeEnvironmentClass)(config, context);
    this.#ready = beginFile(config, this.global);
    this.#ready.catch(() => {});
    this.#setupFiles = config.projectConfig.setupFiles;
    Object.defineProperty(this.global.process, Symbol.for("formulas.ready"), { value: this.#ready });
    if (this.#setupFiles.length > 0 && this.#setupFiles[0] !== setupFile()) this.#setupFiles.unshift(setupFile());
  }

  /** The global object of the test file. */
  get global(): typeof globalThis {
    return this.#node.global;
  }

  /** For Jest. */
  get moduleMocker(): unknown {
    return this.#node.moduleMocker;
  }

  /** For Jest. */
  get fakeTimers(): unknown {
    return this.#node.fakeTimers;
  }

  /** For Jest. */
  get fakeTimersModern(): unknown {
    return this.#node.fakeTimersModern;
  }

  /** For Jest. */
  getVmContext(): object | null {
    return this.#node.getVmContext();
  }

  /** For Jest. */
  exportConditions(): string[] {
    return this.#node.exportConditions();
  }

  /** Waits for the services. */
  async setup(): Promise<void> {
    // Jest's cache is keyed by its configuration, so that is put back as it was.
    if (this.#setupFiles[0] === setupFile()) this.#setupFiles.shift();
    await this.#node.setup();
    this.#file = await this.#ready;
  }

  /** Brings the data back before each test. */
  handleTestEvent(event: TestEvent, state: FileState): Promise<unknown> | undefined {
    return this.#file?.data && followEvent(this.#file.data, event, state);
  }

  /** Stops what the file has left running, and gives its services back. */
  async teardown(): Promise<void> {
    await this.#file?.end();
    await this.#node.teardown();
  }
}

function setupFile(): string {
  return join(fileURLToPath(import.meta.url), "../setup-file.cjs");
}
