import { build, install } from "./workspace.js";

process.exitCode = (await install()) && (await build()) ? 0 : 1;
