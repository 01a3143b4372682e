// For `npm run test:engines`: the usual tests, and the `*.engines.ts` files that the default suite leaves out.
import { mergeConfig } from "vitest/config";
import usual from "../../../../vitest.config.ts";

export default mergeConfig(usual, { test: { include: ["packages/core/test/engines/*.engines.ts"] } });
