import { buffer } from "node:stream/consumers";
import { type AwsConfig, misleadingEnv, regionIn, regionQuery, sdkConfig, sdkEnv } from "@formulas/aws/sdk";
import { defineDriver, formatUrl, loadClient } from "@formulas/core/service";
import { call, endpointOf } from "./api.ts";
import type { S3Address, S3Connection } from "./connection.ts";
import { forks, resets } from "./copies.ts";
import { port } from "./image.ts";

function config(address: S3Address): AwsConfig {
  const credentials = { accessKeyId: address.username, secretAccessKey: address.password };
  return sdkConfig(endpointOf(address), address.region, credentials);
}

// Without a bucket, this lists the buckets.
const probe = (address: S3Address): Promise<unknown> => call(address, "GET", { query: { "max-keys": "1" } });

/** How to talk to an S3 server, wherever it runs. */
export const driver = defineDriver<S3Connection>({
  name: "s3",
  schemes: ["http", "https"],
  port,
  schemePorts: { http: 80, https: 443 },
  load: async () => {},
  url: (address) => formatUrl("http", { ...address, path: address.bucket, query: regionQuery(address.region) }),
  parse: ({ username, password, path, query }) => ({
    username,
    password,
    bucket: path.replace(/\/$/, ""),
    region: regionIn(query),
  }),
  loginParameters: ["region"],
  config,
  env: (address) => ({
    AWS_ENDPOINT_URL_S3: endpointOf(address),
    AWS_ACCESS_KEY_ID: address.username,
    AWS_SECRET_ACCESS_KEY: address.password,
    S3_ENDPOINT: endpointOf(address),
    ...(address.bucket && { S3_BUCKET: address.bucket }),
  }),
  // Calls to other AWS services then fail at this server, unless an `aws()` in the same stack takes them.
  fallbackEnv: (address) => sdkEnv(config(address)),
  misleadingEnv,
  probe,
  async connect(address) {
    const { S3Client } = await loadClient("@aws-sdk/client-s3", () => import("@aws-sdk/client-s3"));
    await probe(address);
    return new S3Client(config(address));
  },
  close: async (client) => client.destroy(),
  isRefusal: (error) => (error as { status?: number }).status === 403,
  scripts: {
    extensions: ["*"],
    open: async ({ address }) => ({
      async run({ file, chunks }) {
        const headers = { "content-type": String(file?.mediaType) };
        await call(address, "PUT", { key: String(file?.key), headers, body: await buffer(chunks()) });
      },
      close: async () => {},
    }),
  },
  forks: { module: import.meta.url, ...forks },
  resets,
});
