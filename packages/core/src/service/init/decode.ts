import { pipeline, Readable } from "node:stream";

type Chunks = AsyncIterable<Buffer>;

/** Enough of a file to tell its format. */
export const HEAD_SIZE = 512;

const foreignFormats: readonly (readonly [start: RegExp, problem: string])[] = [
  [/^fd377a585a00/, "it is packed with xz. Unpack it, or pack it with gzip."],
  [/^28b52ffd/, "it is packed with zstd. Unpack it, or pack it with gzip."],
  [/^04224d18/, "it is packed with lz4. Unpack it, or pack it with gzip."],
  [/^425a683.314159/, "it is packed with bzip2. Unpack it, or pack it with gzip."],
  [/^504b0304/, "it is a zip archive. Unpack it."],
  [/^(fffe0000|0000feff)/, "it is saved as UTF-32. Save it as UTF-8."],
  [
    new RegExp(`^${Buffer.from("version https://git-lfs").toString("hex")}`),
    "it is a Git LFS pointer. Run `git lfs pull`.",
  ],
];

/** Unpacks gzip, drops a byte-order mark and turns UTF-16 into UTF-8, going by the first bytes and not by the name. */
export function decode(stored: Chunks): Chunks {
  const unpacked = byHead(stored, (head, all) => (head[0] === 0x1f && head[1] === 0x8b ? gunzip(all) : all));
  return byHead(unpacked, (head, all) => {
    const hex = head.toString("hex", 0, 32);
    const problem = foreignFormats.find(([start]) => start.test(hex))?.[1];
    if (problem) throw new Error(problem);
    if (/^(fffe|((?!00)..00){2})/.test(hex)) return fromUtf16(all, "utf-16le");
    if (/^(feff|(00(?!00)..){2})/.test(hex)) return fromUtf16(all, "utf-16be");
    return hex.startsWith("efbbbf") ? skip(all, 3) : all;
  });
}

/** Lets `choose` see the first bytes of `source`, and passes on what it makes of the whole. */
export async function* byHead(source: Chunks, choose: (head: Buffer, all: Chunks) => Chunks, size = HEAD_SIZE): Chunks {
  const iterator = source[Symbol.asyncIterator]();
  try {
    let head: Buffer = Buffer.alloc(0);
    while (head.length < size) {
      const next = await iterator.next();
      if (next.done) break;
      head = head.length === 0 ? next.value : Buffer.concat([head, next.value]);
    }
    const all = async function* (): Chunks {
      if (head.length > 0) yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    };
    yield* choose(head, all());
  } finally {
    await iterator.return?.();
  }
}

async function* gunzip(packed: Chunks): Chunks {
  // Few files are packed, and every import of a formula would pay for this.
  const { createGunzip } = await import("node:zlib");
  try {
    // A failure of either stream ends the iteration with that error.
    yield* pipeline(Readable.from(packed, { objectMode: false }), createGunzip({ chunkSize: 1 << 16 }), () => {});
  } catch (cause) {
    throw new Error(`its gzip data is damaged or cut short (${(cause as Error).message}).`, { cause });
  }
}

async function* fromUtf16(source: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const convert = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch (cause) {
      throw new Error("it begins as UTF-16, but does not go on so. Save all of it as UTF-8.", { cause });
    }
  };
  for await (const chunk of source) yield convert(chunk);
  convert();
}

async function* skip(source: Chunks, count: number): Chunks {
  let start = count;
  for await (const chunk of source) {
    yield chunk.subarray(start);
    start = 0;
  }
}
