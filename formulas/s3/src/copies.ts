// Snapshots, forks and checkpoints. Each is a bucket, and the server copies the objects between them.
import { createHash } from "node:crypto";
import { type Forks, notice, type Resets, readXml } from "@formulas/core/service";
import { call, pathOf } from "./api.ts";
import { abortUploads, createBucket, deleteBucket, deleteObjects, inBatches, listKeys } from "./buckets.ts";
import type { S3Address, S3Connection } from "./connection.ts";

/** What a bucket held. */
interface Copy {
  /** The bucket that has its objects now. */
  readonly bucket: string;
  /** Each key, with a hash of the object's ETag, headers and tags. */
  readonly objects: readonly (readonly [key: string, hash: string])[];
  /** The documents of the settings that were made, with `BUCKET` for the bucket's name. */
  readonly settings: Readonly<Record<string, string>>;
}

const NOTHING: Copy = { bucket: "", objects: [], settings: {} };
const SETTINGS = ["versioning", "cors", "policy", "lifecycle", "tagging", "encryption"];
const BUCKET = "\0";
const DESCRIBING = /^(etag|content-(?!length)|cache-control|expires|x-amz-(meta-|storage-class|website-))/i;

/** Core's names have underscores, which a bucket's may not. */
const named = (address: S3Address, name: string): S3Address => ({ ...address, bucket: name.replaceAll("_", "-") });

// An ETag alone would miss an object that was stored again with other headers or tags.
async function hashOf(address: S3Address, key: string): Promise<string> {
  const { headers, header } = await call(address, "HEAD", { key, allow: [404] });
  const described = headers.filter(([name]) => DESCRIBING.test(name)).map(String);
  const tagging =
    Number(header("x-amz-tagging-count")) > 0 && (await call(address, "GET", { key, query: { tagging: "" } }));
  const tags = tagging ? readXml(tagging.body).all("Tag") : [];
  const parts = [...described, ...tags.map((tag) => `${tag.textOf("Key")}=${tag.textOf("Value")}`)];
  return createHash("sha256").update(JSON.stringify(parts.sort())).digest("base64");
}

async function settingsOf(address: S3Address): Promise<Copy["settings"]> {
  const found = await inBatches(SETTINGS, async (name) => {
    const { status, body } = await call(address, "GET", { query: { [name]: "" }, allow: [404, 501] });
    const isSet = status === 200 && (name !== "versioning" || body.includes("<Status>"));
    const text = String(body).replace(/(?<=arn:aws:s3:::)[\w.-]+/g, (one) => (one === address.bucket ? BUCKET : one));
    return isSet ? [[name, text] as const] : [];
  });
  return Object.fromEntries(found.flat());
}

async function setSetting(address: S3Address, name: string, document: string | undefined): Promise<unknown> {
  const query = { [name]: "" };
  if (document === undefined) return call(address, "DELETE", { query });
  const body = document.replaceAll(BUCKET, address.bucket);
  return call(address, "PUT", {
    query,
    body,
    headers: { "content-md5": createHash("md5").update(body).digest("base64") },
  });
}

function copyObjects(from: string, to: S3Address, keys: readonly string[]): Promise<unknown> {
  return inBatches(keys, (key) => call(to, "PUT", { key, headers: { "x-amz-copy-source": pathOf(from, key) } }));
}

async function save(address: S3Address, name: string): Promise<Copy> {
  const store = named(address, name);
  const keys = await listKeys(address);
  // On disk, an earlier start may have left one.
  await deleteBucket(store);
  if (keys.length > 0) await createBucket(store);
  await copyObjects(address.bucket, store, keys);
  const objects = await inBatches(keys, async (key) => [key, await hashOf(store, key)] as const);
  return { bucket: store.bucket, objects, settings: await settingsOf(address) };
}

async function create(address: S3Address, { bucket, objects, settings }: Copy): Promise<void> {
  await createBucket(address);
  for (const [name, document] of Object.entries(settings)) await setSetting(address, name, document);
  await copyObjects(
    bucket,
    address,
    objects.map(([key]) => key),
  );
}

async function restore(address: S3Address, copy: Copy = NOTHING): Promise<void> {
  const settings = await settingsOf(address);
  const isGone = (await call(address, "HEAD", { allow: [404] })).status === 404;
  // Versioning cannot be turned off, and its history hides behind the listing.
  if (isGone || settings.versioning || copy.settings.versioning) {
    await deleteBucket(address);
    return create(address, copy);
  }
  for (const name of SETTINGS.filter((one) => settings[one] !== copy.settings[one]))
    await setSetting(address, name, copy.settings[name]);
  await abortUploads(address);
  const wanted = new Map(copy.objects);
  const present = new Set(await listKeys(address));
  const stale = await inBatches(copy.objects, async ([key, hash]) =>
    present.has(key) && (await hashOf(address, key)) === hash ? [] : [key],
  );
  await deleteObjects(
    address,
    [...present].filter((key) => !wanted.has(key)),
    [...wanted.keys()],
  );
  await copyObjects(copy.bucket, address, stale.flat());
}

export const forks: Forks<S3Connection, Copy> = {
  snapshot: ({ address }, name) => save(address, name),
  async create({ address }, name, snapshot = NOTHING) {
    const fork = named(address, name);
    await create(fork, snapshot);
    return { bucket: fork.bucket };
  },
  reset: (_site, target, snapshot) => restore(target, snapshot),
  drop: ({ address }, name) => deleteBucket(named(address, name)),
};

const reported = new Set<string>();

/** The server makes a bucket at the first upload to it, so an app with a fixed name would share its data unnoticed. */
async function reportOtherBuckets(server: S3Address): Promise<void> {
  const listed = readXml((await call({ ...server, bucket: "" }, "GET")).body).all("Bucket");
  for (const name of listed.map((bucket) => bucket.textOf("Name"))) {
    if (name === server.bucket || name.startsWith("formulas-") || reported.has(name)) continue;
    reported.add(name);
    notice(`s3: the bucket "${name}" is never reset. Take the bucket's name from S3_BUCKET, or use aws() for several.`);
  }
}

export const resets: Resets<S3Connection, Copy, Copy> = {
  open: (site, target, snapshot) => ({
    checkpoint: (name) => save(target(), name),
    async restore(saved = snapshot) {
      await restore(target(), saved);
      if (!site().attached) await reportOtherBuckets(site().address);
    },
  }),
};
