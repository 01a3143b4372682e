import { mongo } from "@formulas/mongo";
import { afterAll, beforeAll } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { dump, init, open } from "./shop.ts";

/** A suite on one server that holds the shop. `on.first` is the dump of what `init` left. */
export function describeOnShop(image, options, body) {
  const reason = missing(image);
  describeUnless(reason, image, () => {
    const on = { server: undefined, first: undefined };
    beforeAll(async () => {
      if (reason) return;
      on.server = await mongo({ image, init, ...options }).start();
      on.first = await dump(await open(on.server));
    });
    afterAll(() => on.server?.stop());
    body(on);
  });
}
