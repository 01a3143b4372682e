import type { Formula } from "@formulas/core";
import { findEngine, makeFormula } from "@formulas/core/toolkit";
import { build } from "./build.ts";
import { type DockerfileOptions, readSettings } from "./options.ts";
import { checkSources } from "./sources.ts";

/** An image that has been built. */
export interface BuiltImage {
  /** The image's id, such as `sha256:5f1d…`. */
  readonly image: string;
}

/** An image build as a formula. It fits wherever an image does, and without `tag` the image goes with the stop. */
export function dockerfile(options: DockerfileOptions = {}): Formula<BuiltImage> {
  const settings = readSettings(options);
  const { onLog: _onLog, cwd: _cwd, ...identity } = settings;
  return makeFormula({
    name: settings.tag ?? "dockerfile",
    identity,
    async acquire(scope) {
      const file = await checkSources(settings);
      return { image: await build(scope, await findEngine(), settings, file) };
    },
  });
}
