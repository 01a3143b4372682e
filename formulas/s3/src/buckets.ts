// Making, listing and removing buckets.

import { DEFAULT_REGION } from "@formulas/aws/sdk";
import { readXml, type XmlElement } from "@formulas/core/service";
import { call } from "./api.ts";
import type { S3Address } from "./connection.ts";

const AT_ONCE = 8;

/** Does `work` for each item, several at a time. After a failure it still waits for those that have begun. */
export async function inBatches<Item, T>(items: readonly Item[], work: (item: Item) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let at = 0; at < items.length; at += AT_ONCE) {
    const batch = items.slice(at, at + AT_ONCE).map(work);
    await Promise.allSettled(batch);
    results.push(...(await Promise.all(batch)));
  }
  return results;
}

/** Makes the bucket, unless it is there. */
export async function createBucket(address: S3Address): Promise<void> {
  const { region } = address;
  const place = `<CreateBucketConfiguration><LocationConstraint>${region}</LocationConstraint></CreateBucketConfiguration>`;
  await call(address, "PUT", { body: region === DEFAULT_REGION ? "" : place, allow: [409] });
}

/** All pages of a listing. `markers` maps each parameter of the next page to the element that gives it. */
async function pages(address: S3Address, query: Record<string, string>, markers: Record<string, string>) {
  const all: XmlElement[] = [];
  for (let next = {}; ; ) {
    const page = readXml((await call(address, "GET", { query: { ...query, ...next }, allow: [404] })).body);
    all.push(page);
    if (page.textOf("IsTruncated") !== "true") return all;
    next = Object.fromEntries(Object.entries(markers).map(([parameter, name]) => [parameter, page.textOf(name)]));
  }
}

/** The keys of all objects. */
export async function listKeys(address: S3Address): Promise<string[]> {
  const listed = await pages(address, { "list-type": "2" }, { "continuation-token": "NextContinuationToken" });
  return listed.flatMap((page) => page.all("Contents").map((object) => object.textOf("Key")));
}

/** Deletes objects, and the folders that `kept` does not need: SeaweedFS would go on listing those for a while. */
export async function deleteObjects(
  address: S3Address,
  keys: readonly string[],
  kept: readonly string[],
): Promise<void> {
  const foldersOf = (key: string): string[] => [...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index + 1));
  const needed = new Set(kept.flatMap(foldersOf));
  const folders = new Set(keys.flatMap(foldersOf));
  await inBatches(keys, (key) => call(address, "DELETE", { key, allow: [404] }));
  for (const key of [...folders]
    .filter((one) => !needed.has(one))
    .sort()
    .reverse())
    await call(address, "DELETE", { key, allow: [404] });
}

/** Ends the multipart uploads that have not been completed. */
export async function abortUploads(address: S3Address): Promise<void> {
  const listed = await pages(
    address,
    { uploads: "" },
    { "key-marker": "NextKeyMarker", "upload-id-marker": "NextUploadIdMarker" },
  );
  await inBatches(
    listed.flatMap((page) => page.all("Upload")),
    (upload) =>
      call(address, "DELETE", {
        key: upload.textOf("Key"),
        query: { uploadId: upload.textOf("UploadId") },
        allow: [404],
      }),
  );
}

/** Deletes the bucket with all in it, if it is there. */
export async function deleteBucket(address: S3Address): Promise<void> {
  // SeaweedFS deletes a full bucket. Other servers want it emptied.
  if ((await call(address, "DELETE", { allow: [404, 409] })).status !== 409) return;
  const listed = await pages(
    address,
    { versions: "" },
    { "key-marker": "NextKeyMarker", "version-id-marker": "NextVersionIdMarker" },
  );
  await inBatches(
    listed.flatMap((page) => [...page.all("Version"), ...page.all("DeleteMarker")]),
    (version) =>
      call(address, "DELETE", { key: version.textOf("Key"), query: { versionId: version.textOf("VersionId") } }),
  );
  await abortUploads(address);
  await call(address, "DELETE", { allow: [404] });
}
