import { changelogOf, includedBy } from "./liquibase-changelog.ts";
import { BREAKPOINT, type LineReader, type Opening, type Tool } from "./tool.ts";

/** Liquibase's formatted SQL, in the order of the changelog that includes it, if the folder has one. */
export const liquibase: Tool = {
  name: "liquibase",
  fits: (folder) => changelogOf(folder) !== undefined,
  marker: /^[ \t]*--[ \t]*liquibase[ \t]*formatted/im,
  migrations(folder) {
    const changelog = changelogOf(folder);
    return changelog === undefined ? [...folder.sql] : includedBy(changelog, folder);
  },
  reader: changesets,
  inTransaction: (head) => !/\brunInTransaction:false/i.test(head),
  caveat: (head) =>
    /^[ \t]*--[ \t]*(precondition-|property[ \t])/im.test(head)
      ? "Liquibase's preconditions and properties have no effect. If they must, call Liquibase from { run }."
      : undefined,
};

function changesets({ products }: Opening): LineReader {
  let runs = true;
  let delimiter: string | undefined;
  let ignored = 0;
  return (line) => {
    const count = /^--\s*ignoreLines:(\w+)/i.exec(line)?.[1];
    if (count) ignored = count === "start" ? Number.POSITIVE_INFINITY : Number(count) || 0;
    if (count || ignored-- > 0) return "";
    if (/^\s*--\s*changeset\s+[^:]+:/i.test(line)) {
      runs = !/\bignore:true/i.test(line) && isFor(/\bdbms:([\w!,]+)/i.exec(line)?.[1], products);
      delimiter = /\bendDelimiter:(\S+)/i.exec(line)?.[1]?.replace(/^"|"$|\\n|\\/g, "");
      return BREAKPOINT;
    }
    if (!runs) return "";
    const text = line.trimEnd();
    if (!delimiter || delimiter === ";" || !text.endsWith(delimiter)) return line;
    const before = text.slice(0, -delimiter.length);
    // `/` and `GO` also end comments and words.
    return /^(\/|\w+)$/.test(delimiter) && /[^\s;]$/.test(before) ? line : `${before} ${BREAKPOINT}`;
  };
}

function isFor(dbms: string | undefined, products: readonly string[] | undefined): boolean {
  if (!dbms || !products) return true;
  const listed = dbms.toLowerCase().split(",");
  if (products.some((name) => listed.includes(`!${name}`))) return false;
  return listed.every((name) => name.startsWith("!")) || ["all", ...products].some((name) => listed.includes(name));
}
