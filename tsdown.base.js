// The bundler joins a member's TSDoc to the line before it, where editors take it for a comment on that line.
const docsOnTheirOwnLines = {
  name: "docs-on-their-own-lines",
  /** @param {unknown} _ @param {Record<string, { fileName: string, code?: string }>} files */
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (/\.d\.[cm]ts$/.test(file.fileName)) file.code = file.code?.replace(/(?<=\S) ?(?=\/\*\* )/g, "\n");
    }
  },
};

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
    // Eight times as fast as the compiler. It infers nothing, so a file with public types must annotate its exports.
    dts: { oxc: true },
    shims: true,
    hash: false,
    fixedExtension: true,
    logLevel: "warn",
    checks: { pluginTimings: false },
    plugins: [docsOnTheirOwnLines],
    outputOptions: (options) => ({
      ...options,
      // Jest cannot run import() without a flag, so CommonJS loads drivers with require().
      dynamicImportInCjs: false,
      // Otherwise a chunk of types that is named after an entry can take that entry's file.
      chunkFileNames: String(options.chunkFileNames).replace("[name]", "[name]-part"),
    }),
  };
}
