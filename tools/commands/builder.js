import { build, install, pnpm, run } from "./workspace.js";

process.exitCode = (await install()) && (await build()) && (await run(pnpm("--dir", "tools/builder", "dev"))) ? 0 : 1;
