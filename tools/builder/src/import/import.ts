import type { Catalog } from "../catalog/catalog.ts";
import { importCompose } from "./compose/compose.ts";
import { checkSize, decodeFile } from "./decode.ts";
import { importDockerfile } from "./dockerfile.ts";
import { ImportError, type Imported } from "./outcome.ts";

/** Turns a compose file or a Dockerfile into blocks, or throws an `ImportError`. Pasted text has no `fileName`. */
export function importFile(catalog: Catalog, content: string | Uint8Array, fileName?: string): Imported {
  if (typeof content === "string") checkSize(new Blob([content]).size);
  const decoded = typeof content === "string" ? content : decodeFile(content);
  const text = tidy(decoded);
  if (text.trim() === "") throw new ImportError("The file is empty.");
  return isDockerfile(text, fileName) ? importDockerfile(catalog, text, fileName) : importCompose(catalog, text);
}

/** Takes off what editors and chats put around a text. Every line keeps its number. */
function tidy(text: string): string {
  // Some Windows tools end a file with Ctrl-Z.
  const plain = text.endsWith("\u001a") ? text.slice(0, -1) : text;
  const lines = plain.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  return lines.replace(/^(\s*)```\w*(\n.*\n)```\s*$/s, "$1$2");
}

function isDockerfile(text: string, fileName = ""): boolean {
  if (/\.(ya?ml|json)$/i.test(fileName)) return false;
  const first = text.split("\n").find((line) => !/^\s*(#|$)/.test(line)) ?? "";
  return /(docker|container)file/i.test(fileName) || /^\s*(FROM|ARG)\s/i.test(first) || /^[A-Z]+ /.test(first);
}
