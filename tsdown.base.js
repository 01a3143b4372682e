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
    // Jest cannot run import() without a flag, so CommonJS loads drivers with require().
    outputOptions: { dynamicImportInCjs: false },
  };
}
