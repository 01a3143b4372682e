// What ../prepare.js has packed and installed.
import { join } from "node:path";

const scratch = process.env.FORMULAS_TEST_SCRATCH;

/** Why tests of the tarballs and installs cannot run, if they cannot. */
export const notPrepared = scratch
  ? undefined
  : "the packages are packed and installed by `npm test`, or by tools/packaging/prepare.js $FORMULAS_TEST_SCRATCH";

export function prepared(name) {
  return join(scratch, "packaging", name);
}
