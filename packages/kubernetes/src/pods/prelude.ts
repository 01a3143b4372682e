// A shell in front of a command, for what Kubernetes lacks: variables, a folder, and a dependable end of input.
// It prints an empty line when it runs, and then reads its orders from a line of input, as arguments end up in audit logs.

export const PRELUDE = ["sh", "-c", 'n="\n"; echo; IFS= read -r line; eval "$line"', "sh"];

/** Text as one word of a shell's, on one line. */
const quote = (text: string): string => `'${text.replaceAll("'", "'\\''").replaceAll("\n", `'"$n"'`)}'`;

/** The prelude's orders for a command with `size` bytes of input. */
export function preludeLine(env: Readonly<Record<string, string>>, workdir: string | undefined, size: number): string {
  const pairs = Object.entries(env).map((pair) => quote(pair.join("=")));
  const enter = workdir ? `cd ${quote(workdir)} || exit 126; ` : "";
  const run = `${enter}exec ${pairs.length > 0 ? "env -- " : ""}${pairs.join(" ")} "$@"`;
  if (size === 0) return `${run} </dev/null\n`;
  const check = `command -v head >/dev/null || { echo "on a cluster, input needs head in the image" >&2; exit 126; }`;
  // Input that the command leaves unread is read here, or the node would hang on it or drop the exit code.
  return `${check}; head -c ${size} | { (${run}); code=$?; head -c ${size} >/dev/null; exit $code; }\n`;
}
