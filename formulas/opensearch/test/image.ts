import { missing, onStandIns } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const isLeftOut = onStandIns && !process.env.FORMULAS_TEST_OPENSEARCH;

/** Why the tests that start a server cannot run, if they cannot. */
export const absent = isLeftOut
  ? "OpenSearch is slow to start: run `npm run test:engines -- opensearch`"
  : missing(image);
