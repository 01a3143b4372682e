import { library } from "../../tsdown.base.js";

const config = library({
  index: "src/index.ts",
  service: "src/service/index.ts",
  init: "src/service/init/index.ts",
  toolkit: "src/toolkit/index.ts",
  engine: "src/engine/index.ts",
  conformance: "src/service/conformance/index.ts",
  // Programs that core starts. They are not exported.
  "engine-thread": "src/engine/docker/thread/main.ts",
  guard: "src/guard/main.ts",
});

// Each file costs an import about a millisecond, and by itself the bundler makes dozens. A group takes the modules that
// it names and all that those import, unless an earlier group has them.
const groups = Object.entries({
  // All that the engine's thread has in common with the rest.
  base: /\/src\/(base\/(errors|options)\/.*|base\/time\/abort|engine\/relay-scripts|engine\/docker\/(endpoint|image-facts|thread\/machine))\.ts$/,
  containers: /\/src\/(container|stack)\/.*\.ts$/,
  services: /\/src\/service\/(define-[\w-]+|driver-registry|init\/(failure|inputs))\.ts$/,
  docker: /\/src\/engine\/docker\/(find|direct)\.ts$/,
}).map(([name, pattern], at, all) => ({
  name,
  priority: all.length - at,
  /** @param {string} id */
  test: (id) => !id.endsWith(".d.ts") && pattern.test(id.replaceAll("\\", "/")),
}));

export default {
  ...config,
  // Some of its public types, such as that of `rule`, are inferred, which takes the compiler.
  dts: true,
  outputOptions: (options) => ({ ...config.outputOptions(options), codeSplitting: { groups } }),
};
