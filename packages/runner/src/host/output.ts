import { openSync, readSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";

/** Gives a function that returns what has been added to a file since it was last called. */
export function follow(file: string): () => string {
  const descriptor = openSync(file, "r");
  const decoder = new StringDecoder("utf8");
  const buffer = Buffer.alloc(64 * 1024);
  return () => {
    let text = "";
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      text += decoder.write(buffer.subarray(0, size));
    }
    return text;
  };
}
