// `npm run pack`: a tarball of each package, in dist/.
import { join, relative } from "node:path";
import { publishedPackages } from "../packaging/packages.js";
import { packAll, tarballOf } from "../packaging/tarballs.js";
import { build, heading, install, root } from "./workspace.js";

async function pack() {
  heading("Packing");
  const destination = join(root, "dist");
  if (!(await packAll(destination))) return false;
  for (const pkg of publishedPackages()) console.log(relative(root, tarballOf(destination, pkg)));
  return true;
}

process.exitCode = (await install()) && (await build()) && (await pack()) ? 0 : 1;
