import * as v from "valibot";
import type { Project } from "../model/project.ts";

/** The version of the saved format. To change the format, raise it and convert the older ones in `decode`. */
export const version = 1;

const row = v.strictObject({
  value: v.string(),
  name: v.optional(v.string()),
  type: v.optional(v.string()),
  from: v.optional(v.string()),
});

const block = v.strictObject({
  id: v.string(),
  kind: v.string(),
  name: v.string(),
  values: v.record(v.string(), v.union([v.string(), v.boolean(), v.array(row)])),
  after: v.array(v.string()),
});

const saved = v.strictObject({
  version: v.literal(version),
  network: v.boolean(),
  blocks: v.pipe(
    v.array(block),
    v.check((blocks) => new Set(blocks.map(({ id }) => id)).size === blocks.length),
  ),
});

/** A project, or why there is none, to finish the sentence "It …". */
export type Decoded =
  { readonly project: Project; readonly problem?: never } | { readonly project?: never; readonly problem: string };

/** A project as it is saved. */
export function encode({ network, blocks }: Project): string {
  return JSON.stringify({ version, network, blocks });
}

/** Reads what `encode` has written, in this version or an older one. */
export function decode(text: string): Decoded {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return { problem: "is damaged or cut short" };
  }
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(version)) }), data)) {
    return { problem: `comes from a newer Builder (format ${data.version}; this one reads ${version})` };
  }
  const result = v.safeParse(saved, data);
  return result.success
    ? { project: { network: result.output.network, blocks: result.output.blocks } }
    : { problem: "is damaged" };
}
