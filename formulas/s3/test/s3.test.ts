import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as sdk from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { container, stack } from "@formulas/core";
import { s3 } from "@formulas/s3";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { describeUnless, eventually, failure, folder, missing, program } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const absent = missing(image);
const files = {
  ".well-known/a": "dot",
  "docs/a b+c&d%20é(1).txt": "\ufeffwith a mark",
  "docs/deep/1_seed.js": "code",
  "empty.json": "",
  "packed.gz": gzipSync("stays packed"),
};
const CORSRules = [{ AllowedMethods: ["PUT"], AllowedOrigins: ["http://app.test"] }];

const commands = { ...sdk };

/** Sends a command about the connection's bucket. */
async function sender(store) {
  const client = await store.connect();
  return (name, input) => client.send(new commands[`${name}Command`]({ Bucket: store.bucket, ...input }));
}

/** All that a client can see of a bucket. */
async function dump(store) {
  const send = await sender(store);
  const objects = {};
  for (const { Key } of (await send("ListObjectsV2")).Contents ?? []) {
    const { Body, ContentType, Metadata } = await send("GetObject", { Key });
    const bytes = Buffer.from(await Body.transformToByteArray());
    objects[Key] = { bytes, ContentType, Metadata, tags: (await send("GetObjectTagging", { Key })).TagSet };
  }
  return {
    objects,
    folders: (await send("ListObjectsV2", { Delimiter: "/" })).CommonPrefixes,
    uploads: (await send("ListMultipartUploads")).Uploads,
    versioning: (await send("GetBucketVersioning")).Status,
    cors: (await send("GetBucketCors").catch(() => ({}))).CORSRules,
  };
}

test("refuses a bad bucket name and an empty folder before anything starts", async () => {
  for (const bucket of ["My_Bucket", "ab", "formulas-snapshot"]) expect(() => s3({ bucket })).toThrow("bucket must be");
  expect((await failure(s3({ init: folder({ ".gitkeep": "" }) }).start())).message).toMatch(/init folder .* is empty/);
});

describeUnless(absent, "s3", () => {
  let all;
  let store;
  let seeded;

  beforeAll(async () => {
    if (absent) return;
    const run = async (one) => (await sender(one))("PutBucketCors", { CORSConfiguration: { CORSRules } });
    const init = [folder({ ...files, "docs/.DS_Store": "x" }), { run }];
    const shell = container({ image: "busybox:latest", command: ["sleep", "600"] });
    all = await stack({ store: s3({ bucket: "my.uploads", init }), shell }).start();
    store = all.store;
    seeded = await dump(store);
  });
  afterAll(() => all?.stop());

  const buckets = async () => (await (await sender(store))("ListBuckets")).Buckets.map(({ Name }) => Name);

  test("a folder becomes objects, byte for byte", () => {
    const bytes = Object.entries(seeded.objects).map(([key, object]) => [key, object.bytes]);
    expect(bytes).toEqual(Object.entries(files).map(([key, content]) => [key, Buffer.from(content)]));
    expect(seeded.objects["empty.json"].ContentType).toBe("application/json");
    expect(seeded.cors).toMatchObject(CORSRules);
  });

  test("a fork is a bucket of its own with what init left, and goes at its stop", async () => {
    const fork = await store.fork();
    expect(await dump(fork)).toEqual(seeded);
    await (await sender(fork))("PutObject", { Key: "own", Body: "x" });
    expect(await dump(store)).toEqual(seeded);
    expect(await buckets()).toContain(fork.env.S3_BUCKET);
    await fork.stop();
    expect(await buckets()).toEqual(["formulas-snapshot", "my.uploads"]);
  });

  const Key = ".well-known/a";
  test.for([
    ["a new object in new folders", "PutObject", { Key: "new/deep/<a>&.txt", Body: "x" }],
    ["other bytes", "PutObject", { Key, Body: "tod" }],
    ["the same bytes with other metadata", "PutObject", { Key, Body: "dot", Metadata: { by: "test" } }],
    ["a tag", "PutObjectTagging", { Key, Tagging: { TagSet: [{ Key: "a", Value: "b" }] } }],
    ["a deletion", "DeleteObject", { Key }],
    ["an unfinished upload", "CreateMultipartUpload", { Key: "large" }],
    ["a setting", "DeleteBucketCors"],
    ["versioning", "PutBucketVersioning", { VersioningConfiguration: { Status: "Enabled" } }],
    ["the bucket's deletion", "DeleteBucket"],
  ])("a reset undoes %s", async ([, command, input]) => {
    await (await sender(store))(command, input);
    // Under versioning, SeaweedFS 4.18 takes seconds to give the tags of an older object.
    if (command !== "PutBucketVersioning") expect(await dump(store).catch(String)).not.toEqual(seeded);
    await store.reset({ keepConnections: true });
    expect(await dump(store)).toEqual(seeded);
  });

  test("a reset works while the test's clock is years off, and names a bucket that it does not reach", async () => {
    const send = await sender(store);
    await send("PutObject", { Key: "new", Body: "x" });
    await send("CreateBucket", { Bucket: "fixed-name" });
    const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => written.mockRestore());
    vi.useFakeTimers({ now: new Date("2001-01-01") });
    await store.reset().finally(() => vi.useRealTimers());
    expect(await dump(store)).toEqual(seeded);
    expect(written.mock.calls.join()).toContain('the bucket "fixed-name" is never reset');
    await send("DeleteBucket", { Bucket: "fixed-name" });
  });

  test("a presigned URL works from the test, and one for the internal endpoint from another container", async () => {
    const sign = (endpoint) =>
      getSignedUrl(
        new sdk.S3Client({ ...store.config, endpoint }),
        new sdk.GetObjectCommand({ Bucket: store.bucket, Key }),
      );
    const url = await sign(store.config.endpoint);
    expect(await (await fetch(url)).text()).toBe("dot");
    expect((await fetch(url.split("?")[0])).status).toBe(403);
    const inside = await sign(store.internal.env.AWS_ENDPOINT_URL_S3);
    expect((await all.shell.exec(["wget", "-qO-", inside])).stdout).toBe("dot");
  });

  test("`env` can be spread over inherited variables, and two of a kind leave no way to a real account", async () => {
    onTestFinished(() => vi.unstubAllEnvs());
    // These are only read as text.
    const inherited = {
      AWS_PROFILE: "work",
      AWS_ENDPOINT_URL_SQS: "x",
      JOBS: "https://sqs.eu-west-1.amazonaws.com/1/jobs",
    };
    for (const [name, value] of Object.entries(inherited)) vi.stubEnv(name, value);
    const closed = {
      AWS_ENDPOINT_URL: store.config.endpoint,
      AWS_EC2_METADATA_DISABLED: "true",
      AWS_ACCESS_KEY_ID: "test",
    };
    const blank = { AWS_PROFILE: "", AWS_ENDPOINT_URL_SQS: "", JOBS: "" };
    expect({ ...process.env, ...store.env }).toMatchObject({ ...closed, ...blank });
    expect(store.internal.env).not.toHaveProperty("AWS_PROFILE");
    await stack({ one: s3.attach(store.url), inner: stack({ two: s3.attach(store.url) }) }).use(({ env }) => {
      expect(env).toMatchObject({ ...closed, ...blank });
      expect(env).not.toHaveProperty("S3_BUCKET");
    });
  });

  test("on an attached server, init fills a new bucket, which goes even after kill -9", async () => {
    const source = `
      import { s3 } from "@formulas/s3";
      const own = await s3.attach(process.env.STORE, { init: process.env.FILE }).start();
      console.log(own.bucket);
      setInterval(() => {}, 1000);`;
    const env = { STORE: store.url, FILE: join(folder({ "one.txt": "1" }), "one.txt") };
    const user = program(source, { cwd: import.meta.dirname, env });
    const Bucket = await user.line();
    expect((await (await sender(store))("ListObjectsV2", { Bucket })).Contents).toMatchObject([{ Key: "one.txt" }]);
    user.child.kill("SIGKILL");
    await eventually(async () => expect(await buckets()).toEqual(["formulas-snapshot", "my.uploads"]));
    expect(await dump(store)).toEqual(seeded);
  });
});
