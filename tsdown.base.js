/**
 * How every package is built: ESM and CommonJS, each with its types.
 * @param {Record<string, string>} entry
 * @returns {import("tsdown").UserConfig}
 */
export function library(entry = { index: "src/index.ts" }) {
  return {
    entry,
    format: ["esm", "cjs"],
    platform: "node",
    target: "node20",
    dts: true,
    shims: true,
    hash: false,
    fixedExtension: true,
    logLevel: "warn",
    checks: { pluginTimings: false },
    outputOptions: (options) => ({
      ...options,
      // Jest cannot run import() without a flag, so CommonJS loads drivers with require().
      dynamicImportInCjs: false,
      // Otherwise a chunk of types that is named after an entry can take that entry's file.
      chunkFileNames: String(options.chunkFileNames).replace("[name]", "[name]-part"),
    }),
  };
}
