// `npm run test:soak [-- <part>…]`, or `npm run test:soak -- kubernetes`.
import { runWithCluster } from "./cluster.js";
import { runBesideEngine } from "./machine.js";
import { build, install } from "./workspace.js";

/** @param {string[]} args */
const runOthers = (args) => runBesideEngine([process.execPath, "tools/soak/main.js", ...args]);

const built = (await install()) && (await build());
process.exitCode = built && (await runWithCluster(runOthers, [process.execPath, "tools/soak/cluster.js"])) ? 0 : 1;
