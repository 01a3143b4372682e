// The little of Jest's types that is used here, so that this package needs no version of Jest's own.

/** The part of Jest's configuration that the environment reads. */
export interface EnvironmentConfig {
  readonly globalConfig: { readonly watch?: boolean; readonly watchAll?: boolean };
  readonly projectConfig: {
    readonly rootDir: string;
    /** The path of Jest's own module that runs a test file. */
    readonly runner: string;
    readonly setupFiles: string[];
    readonly testEnvironmentOptions: Readonly<Record<string, unknown>>;
  };
}

/** Jest's own environment for Node. */
export interface NodeEnvironment {
  readonly global: typeof globalThis;
  readonly moduleMocker: unknown;
  readonly fakeTimers: unknown;
  readonly fakeTimersModern: unknown;
  getVmContext(): object | null;
  exportConditions(): string[];
  setup(): Promise<void>;
  teardown(): Promise<void>;
}

/** What Jest reports while it runs a file. */
export interface TestEvent {
  readonly name: string;
  readonly describeBlock?: { readonly parent?: object; readonly hooks: readonly { readonly type: string }[] };
  readonly hook?: { readonly type: string };
  readonly test?: { readonly name: string; readonly concurrent?: boolean; readonly errors: unknown[] };
}

/** What Jest knows of the file. An error in `unhandledErrors` fails the file. */
export interface FileState {
  readonly unhandledErrors: unknown[];
}
