// A CI job's tests, in a container: `node job.js <pass|stay>`. Each line that it prints is a step that it has reached.
import { once } from "node:events";
import { hostname } from "node:os";
import { container, stack } from "@formulas/core";
import { postgres } from "@formulas/postgres";

console.log(hostname());
const volume = { type: /** @type {const} */ ("volume"), target: "/v", name: `soak-${hostname()}` };
const services = stack({
  db: postgres({ shared: true, init: { sql: "create table t (n int)" } }),
  app: container({ image: "busybox:latest", command: ["sleep", "3600"], mounts: [volume] }),
});

await services.use(async ({ db }) => {
  const client = await db.connect();
  const { Config } = await db.container.inspect();
  console.log([Config.Entrypoint].flat().includes("formulas-restore") ? "warm" : "cold");
  if (process.argv[2] === "stay") await once(process.stdin.resume(), "end");
  await client.query("select * from t");
});
