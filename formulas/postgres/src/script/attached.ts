import type { Statement } from "./splitter.ts";

const beyondDatabase = [
  /^(create|alter|drop) (database|tablespace|role|group|user(?! mapping (for|if) ))\b/,
  /^alter system\b/,
  /^(reassign|drop) owned\b/,
  /^(grant|revoke|comment|security label)\b.* on (database|tablespace|parameter|role) (?!(to|from|is)\b)/,
  // Without ON, they change the members of a role.
  /^(grant|revoke) (?!(.* )?on )/,
];

/** Why a statement may not run on a server that is not ours, if it may not. */
export function overreach({ words }: Statement): string | undefined {
  const outline = words.join(" ");
  if (!beyondDatabase.some((pattern) => pattern.test(outline))) return undefined;
  return (
    `${words.slice(0, 2).join(" ").toUpperCase()} reaches beyond the database that attach() made, and would outlive it. ` +
    "Run it on that server yourself, or start a server of your own with postgres()."
  );
}
