// The little of Bun's types that is used here, so that this package needs none of Bun's own.
declare module "bun:test" {
  type Hook = (hook: () => unknown, timeout?: number) => void;
  export const beforeAll: Hook;
  export const afterAll: Hook;
  export const beforeEach: Hook;
  export const describe: (...args: unknown[]) => unknown;
  export const mock: { module(name: string, exports: () => object): void };
}

declare const Bun: {
  /** The test file that is being run. */
  readonly main: string;
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(which: { filter: RegExp }, load: (file: { path: string }) => unknown): void }): void;
  }): void;
};
