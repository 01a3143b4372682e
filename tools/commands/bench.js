import { execFileSync } from "node:child_process";
import { runWithCluster } from "./cluster.js";
import { runBesideEngine } from "./machine.js";
import { build, install, npm } from "./workspace.js";

// The peer needs Node 22 or later, and both sides must run on the same one.
function recentNode() {
  if (Number.parseInt(process.versions.node, 10) >= 22) return process.execPath;
  const [program = "", ...args] = npm(
    "exec",
    "--yes",
    "--ignore-scripts=false",
    "--package=node@24",
    "--",
    "node",
    "--print",
    "process.execPath",
  );
  return execFileSync(program, args, { encoding: "utf8" }).trim();
}

/** @param {string[]} args */
const runOthers = (args) => runBesideEngine([recentNode(), "tools/bench/main.js", ...args]);

const built = (await install()) && (await build());
process.exitCode = built && (await runWithCluster(runOthers, [process.execPath, "tools/bench/cluster.js"])) ? 0 : 1;
