import { ImportError, limits } from "./outcome.ts";

/** Refuses a file by its size, before it is read. */
export function checkSize(bytes: number): void {
  if (bytes > limits.bytes)
    throw new ImportError(`The file has ${Math.ceil(bytes / 1024)} KiB. The limit is ${limits.bytes / 1024} KiB.`);
}

/** The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeFile(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
    throw new ImportError(
      "This is not UTF-8 or UTF-16 text. Save the file as UTF-8.",
      lines.findIndex((line) => line.includes("\ufffd")) + 1,
    );
  }
  throw new ImportError("This is not UTF-8 or UTF-16 text. Save the file as UTF-8.");
}

// Both formats start with ASCII, so a zero in the first two bytes tells UTF-16 that has no mark.
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}
