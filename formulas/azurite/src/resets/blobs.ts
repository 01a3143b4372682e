import { isDeepStrictEqual } from "node:util";
import type { XmlElement } from "@formulas/core/service";
import { type Api, type Headers, listAll, metadataOf } from "../api.ts";

/** A blob, without its bytes. */
interface Listed {
  readonly etag: string;
  readonly isLeased: boolean;
  /** All that is set when it is made. */
  readonly headers: Headers;
}

interface SavedBlob extends Listed {
  /** That of the blob in the server which has these bytes, so it changes when the blob is made again. */
  etag: string;
  readonly content: Buffer;
}

/** The containers, by their names. */
export type Containers = ReadonlyMap<string, { headers: Headers; blobs: ReadonlyMap<string, SavedBlob> }>;

const asContainer = { restype: "container" };
const PROPERTIES = ["Content-Type", "Content-Encoding", "Content-Language", "Content-Disposition", "Cache-Control"];

const withoutEmpty = (headers: Headers): Headers =>
  Object.fromEntries(Object.entries(headers).filter(([, value]) => value));
const isLeased = (item: XmlElement): boolean => item.textOf("LeaseStatus") === "locked";

async function listContainers(api: Api): Promise<Map<string, Omit<Listed, "etag">>> {
  const listed = await listAll(api, "Container", { query: { include: "metadata" } });
  return new Map(
    listed.map((one) => {
      const headers = {
        ...metadataOf(one),
        ...withoutEmpty({ "x-ms-blob-public-access": one.textOf("PublicAccess") }),
      };
      return [one.textOf("Name"), { headers, isLeased: isLeased(one) }];
    }),
  );
}

async function listBlobs(api: Api, path: string): Promise<Map<string, Listed>> {
  const listed = await listAll(api, "Blob", { path, query: { ...asContainer, include: "metadata,tags" } });
  return new Map(
    listed.map((blob) => {
      const [properties = blob] = blob.all("Properties");
      const tags = blob.all("Tag").map((tag) => ["Key", "Value"].map((one) => encodeURIComponent(tag.textOf(one))));
      const type = properties.textOf("BlobType");
      const own = withoutEmpty({
        ...Object.fromEntries(PROPERTIES.map((name) => [`x-ms-blob-${name.toLowerCase()}`, properties.textOf(name)])),
        "x-ms-blob-type": type,
        "x-ms-access-tier": type === "BlockBlob" ? properties.textOf("AccessTier") : "",
        "x-ms-tags": tags.map((pair) => pair.join("=")).join("&"),
      });
      const headers = { ...metadataOf(blob), ...own };
      return [blob.textOf("Name"), { etag: properties.textOf("Etag"), isLeased: isLeased(properties), headers }];
    }),
  );
}

export async function saveContainers(api: Api): Promise<Containers> {
  const containers = new Map();
  for (const [container, { headers }] of await listContainers(api)) {
    const blobs = new Map<string, SavedBlob>();
    for (const [name, listed] of await listBlobs(api, container))
      blobs.set(name, { ...listed, content: (await api("GET", { path: `${container}/${name}` })).body });
    containers.set(container, { headers, blobs });
  }
  return containers;
}

/** Makes a blob, and gives its ETag. Only a block blob takes its bytes with the call that makes it. */
async function putBlob(api: Api, path: string, { headers, content: body }: SavedBlob): Promise<string> {
  const type = headers["x-ms-blob-type"];
  const size: Headers = type === "PageBlob" ? { "x-ms-blob-content-length": String(body.length) } : {};
  let answer = await api("PUT", { path, headers: { ...headers, ...size }, body: type === "BlockBlob" ? body : "" });
  const step = 4 * 1024 * 1024;
  for (let at = 0; type !== "BlockBlob" && at < body.length; at += step) {
    const part = body.subarray(at, at + step);
    const page = { "x-ms-page-write": "update", "x-ms-range": `bytes=${at}-${at + part.length - 1}` };
    const how = type === "PageBlob" ? { query: { comp: "page" }, headers: page } : { query: { comp: "appendblock" } };
    answer = await api("PUT", { path, ...how, body: part });
  }
  return answer.header("etag") ?? "";
}

function breakLease(api: Api, path: string, query: Headers = {}): Promise<unknown> {
  const headers = { "x-ms-lease-action": "break", "x-ms-lease-break-period": "0" };
  return api("PUT", { path, query: { ...query, comp: "lease" }, headers, allow: [409] });
}

export async function restoreContainers(api: Api, wanted: Containers): Promise<void> {
  const kept = new Set<string>();
  for (const [path, present] of await listContainers(api)) {
    if (present.isLeased) await breakLease(api, path, asContainer);
    if (isDeepStrictEqual(wanted.get(path)?.headers, present.headers)) kept.add(path);
    else await api("DELETE", { path, query: asContainer });
  }
  for (const [container, { headers, blobs }] of wanted) {
    if (!kept.has(container)) await api("PUT", { path: container, query: asContainer, headers });
    const missing = new Map(blobs);
    for (const [name, present] of await listBlobs(api, container)) {
      const path = `${container}/${name}`;
      const saved = blobs.get(name);
      if (present.isLeased) await breakLease(api, path);
      if (saved?.etag === present.etag && isDeepStrictEqual(saved.headers, present.headers)) missing.delete(name);
      else await api("DELETE", { path, headers: { "x-ms-delete-snapshots": "include" }, allow: [404] });
    }
    for (const [name, blob] of missing) blob.etag = await putBlob(api, `${container}/${name}`, blob);
  }
}
