// A container's id is `<pod's name>:<token>`. The token tells it from an earlier or later pod with the same name.
import type { Described } from "../cluster/labels.ts";

/** The label that holds a pod's token. */
export const TOKEN_LABEL = "formulas.token";

/** The container that runs the user's image. */
export const MAIN = "main";

export function partsOf(id: string): { readonly name: string; readonly token: string; readonly secret: string } {
  const [name = "", token = ""] = id.split(":");
  return { name, token, secret: `formulas-${token}` };
}

export function idOf({ metadata }: Described): string {
  return `${metadata?.name}:${metadata?.labels?.[TOKEN_LABEL]}`;
}
