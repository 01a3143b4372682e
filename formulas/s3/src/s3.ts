import { DEFAULT_REGION } from "@formulas/aws/sdk";
import type { Service, ServiceOptions } from "@formulas/core";
import { defineService, rule } from "@formulas/core/service";
import { version } from "../package.json";
import { call } from "./api.ts";
import { createBucket } from "./buckets.ts";
import type { S3Connection } from "./connection.ts";
import { driver } from "./driver.ts";
import { image } from "./image.ts";

/** Options of `s3()`. */
export interface S3Options extends ServiceOptions<S3Connection> {
  /** The name of the bucket. A fork has a name of its own. Default: `"test"`. */
  readonly bucket?: string;
}

const flags = [
  "-s3",
  // Its parts talk to each other under this address, which unlike the container's stays the same.
  "-ip=127.0.0.1",
  "-ip.bind=127.0.0.1",
  "-s3.ip.bind=0.0.0.0",
  "-s3.port.iceberg=0",
  // With a time-out, it now and then sits on a connection that it has answered.
  "-s3.idleTimeout=0",
  "-master.telemetry=false",
  // With no peers it holds no election.
  "-master.peers=none",
  // Each bucket takes a volume, which costs nothing while it is empty.
  "-volume.max=100000",
  "-volume.preStopSeconds=0",
];

/** An S3 server, SeaweedFS, in a container. `s3.attach()` is for any S3 server that already runs. */
export const s3: Service<S3Connection, S3Options> = defineService({
  name: "s3",
  packageVersion: version,
  driver,
  image,
  majors: { from: 4 },
  defaults: { username: "test", bucket: "test" },
  options: {
    // A signature lists it between slashes and commas.
    username: rule.text("letters, digits, dots, dashes and underscores", /^[\w.-]+$/),
    bucket: rule.text(
      '3 to 63 lower-case letters, digits, dots and dashes, which do not begin with "formulas-"',
      /^(?!formulas-|.*\.\.|\d+(\.\d+){3}$)[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$/,
    ),
  },
  login: ({ username, password, bucket }) => ({ username, password, bucket, region: DEFAULT_REGION }),
  data: { path: "/data" },
  container: ({ username, password, args = [] }) => ({
    command: ["server", ...flags, ...args],
    env: { AWS_ACCESS_KEY_ID: username, AWS_SECRET_ACCESS_KEY: password, WEED_MASTER_VOLUME_GROWTH_COPY_1: "1" },
  }),
  async prepare({ address }) {
    await createBucket(address);
    // The API answers before the part that stores the bytes does. Before 4.21, the second write waits until 15 s after the start.
    const key = "formulas-ready";
    for (const body of ["first", "second"]) await call(address, "PUT", { key, body });
    await call(address, "DELETE", { key });
  },
  // Without keys of its own, the server takes any.
  fromContainer: ({ env }) => ({
    username: env.AWS_ACCESS_KEY_ID || "test",
    password: env.AWS_SECRET_ACCESS_KEY || "test",
    bucket: env.S3_BUCKET ?? "",
    region: DEFAULT_REGION,
  }),
});
