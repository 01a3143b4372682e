import { expect, test } from "vitest";
import { place } from "../src/definitions/place.ts";

const site = { address: { vhost: "/", username: "test" } };
const queuesIn = (...vhosts) => vhosts.map((vhost) => ({ name: "q", vhost }));

test("a file that fills several virtual hosts must fill the connection's", () => {
  expect(() => place({ queues: queuesIn("a", "b") }, site)).toThrow("Set `vhost`");
});

test("a mistyped virtual host is refused, and not made", () => {
  const file = { vhosts: [{ name: "/" }, { name: "shop" }], queues: queuesIn("/", "Shop") };
  expect(() => place(file, site)).toThrow('"Shop", which is not among its "vhosts"');
});
