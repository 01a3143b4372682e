import { runBesideEngine } from "./machine.js";
import { build, install } from "./workspace.js";

const built = (await install()) && (await build());
process.exitCode =
  built && (await runBesideEngine([process.execPath, "tools/soak/main.js", ...process.argv.slice(2)])) ? 0 : 1;
