// Of a changelog in XML, YAML or JSON, only the files that it includes are read.
import { posix } from "node:path";
import type { Folder } from "../folders/listing.ts";
import { compareText } from "../folders/order.ts";
import { warn } from "../warn.ts";

const structured = /\.(xml|ya?ml|json)$/i;
const reference = /\b(include|includeAll|sqlFile)\b[^<>]*?\b(?:file|path)["']?\s*[:=]\s*["']?([^"'\s,}]+)/g;
const notRun =
  /<!--.*?-->|<rollback\b[^>]*[^/]>.*?<\/rollback>|^[ \t]*#[^\n]*|^([ \t]*)(- )?rollback:[^\n]*(\n\1[ \t-][^\n]*)*/gms;
const otherChange = /[<\s"](createTable|addColumn|insert|loadData|createIndex|createView|sql)(?:[\s>]*\w+=|>|"?:)/;

function isChangelog(file: string, folder: Folder): boolean {
  return (
    structured.test(file) &&
    /change|master|main|root|^db\b/i.test(file) &&
    folder.text(file).includes("databaseChangeLog")
  );
}

/** The changelog at the top of the folder that no other there includes, if there is just one. */
export function changelogOf(folder: Folder): string | undefined {
  const all = folder.files.filter((file) => !file.includes("/") && isChangelog(file, folder));
  const roots = all.filter((file) => !all.some((other) => other !== file && folder.text(other).includes(file)));
  return roots.length === 1 && folder.sql.length > 0 ? roots[0] : undefined;
}

/** The SQL files that a changelog includes, at any depth, in its order. */
export function includedBy(changelog: string, folder: Folder, seen = new Set<string>()): string[] {
  if (seen.has(changelog)) return [];
  seen.add(changelog);
  if (!structured.test(changelog)) return folder.sql.includes(changelog) ? [changelog] : [];
  const text = folder.text(changelog).replace(notRun, "");
  if (otherChange.test(text)) {
    warn(
      `${folder.place(changelog).name}: init runs only the SQL files that it includes. For its other changes, call Liquibase from { run }.`,
    );
  }
  return [...text.matchAll(reference)]
    .flatMap(([, kind, path = ""]) => {
      const target = locate(path, changelog, folder);
      if (target === undefined)
        warn(`${folder.place(changelog).name} includes ${path}, which is not in its folder and does not run.`);
      if (target === undefined) return [];
      if (kind !== "includeAll") return [target];
      return folder.files.filter((file) => file.startsWith(`${target}/`)).sort(compareText);
    })
    .flatMap((file) => includedBy(file, folder, seen));
}

// A path starts at the changelog, or at a class path that we do not know, somewhere above the folder.
function locate(path: string, changelog: string, folder: Folder): string | undefined {
  const parts = path
    .replace(/^classpath\*?:/, "")
    .split("/")
    .filter(Boolean);
  const guesses = [posix.join(posix.dirname(changelog), ...parts), ...parts.map((_, at) => parts.slice(at).join("/"))];
  return guesses.find((guess) => folder.files.some((file) => file === guess || file.startsWith(`${guess}/`)));
}
