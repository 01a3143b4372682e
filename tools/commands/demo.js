import { join } from "node:path";
import { build, heading, install, root, run } from "./workspace.js";

const demo = "@formulas/example-demo";

if ((await install(demo)) && (await build(demo))) {
  heading("Running examples/demo/main.js");
  process.exitCode = (await run([process.execPath, "main.js"], { cwd: join(root, "examples/demo") })) ? 0 : 1;
} else {
  process.exitCode = 1;
}
