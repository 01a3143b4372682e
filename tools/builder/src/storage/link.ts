import type { Catalog } from "../catalog/catalog.ts";
import type { Project } from "../model/project.ts";
import { type Decoded, decode, encode } from "./format.ts";
import { withoutPasswords } from "./passwords.ts";

const prefix = "#project=";

/** The fragment of a link to a project, and the fields whose passwords it leaves out. A fragment reaches no server. */
export function toFragment(catalog: Catalog, project: Project): { fragment: string; withheld: string[] } {
  const safe = withoutPasswords(catalog, project);
  const bytes = Array.from(new TextEncoder().encode(encode(safe.project)), (byte) => String.fromCharCode(byte));
  const base64 = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return { fragment: prefix + base64, withheld: safe.withheld };
}

/** The project in a link's fragment, or `undefined` if the fragment is none of ours. */
export function fromFragment(fragment: string): Decoded | undefined {
  if (!fragment.startsWith(prefix)) return undefined;
  try {
    const binary = atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
    return decode(new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0))));
  } catch {
    return { problem: "is damaged or cut short" };
  }
}
