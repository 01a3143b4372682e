/** What Docker, Compose, Testcontainers and drivers call some of our options, in lower case. */
const otherNames: Readonly<Record<string, readonly string[]>> = {
  aliases: ["networkaliases"],
  command: ["cmd"],
  database: ["db", "dbname"],
  init: ["migrations", "seed"],
  mounts: ["volumes", "binds", "bindmounts", "tmpfs"],
  onLog: ["logconsumer"],
  ports: ["exposedports", "expose"],
  shared: ["reuse"],
  timeout: ["startuptimeout"],
  version: ["tag"],
  workdir: ["workingdir", "working_dir", "cwd"],
};

/** The candidate that `word` most likely stands for, if one is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const meant = candidates.find((one) => Object.hasOwn(otherNames, one) && otherNames[one]?.includes(typed));
  if (meant) return meant;
  const ranked = candidates
    .map((candidate) => ({ candidate, edits: distance(typed, candidate.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  const close = ranked.find(({ edits }) => edits <= (typed.length > 3 ? 2 : 1));
  const related = ranked.find(({ candidate }) => candidate.startsWith(typed) || typed.startsWith(candidate));
  return (close ?? related)?.candidate;
}

function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((row[j] ?? 0) + (a[i] === b[j] ? 0 : 1), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
