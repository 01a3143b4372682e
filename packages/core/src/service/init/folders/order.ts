/** Orders paths with `/` as people number them: `2_` before `10_`, `1.2_` before `1.10_`, in any case and locale. */
export function naturalOrder(a: string, b: string): number {
  return compareLists(a.split("/"), b.split("/"), compareNames) || compareText(a, b);
}

/** Orders versions such as `1_2` and `1.10`. */
export function versionOrder(a: string, b: string): number {
  return compareLists(a.split(/[._]/), b.split(/[._]/), compareNumbers);
}

/** Orders by the whole number that each name begins with. Names without one come last. */
export function numberOrder(a: string, b: string): number {
  const [first, second] = [numberOf(a), numberOf(b)];
  const order = first && second ? compareNumbers(first, second) : Number(!first) - Number(!second);
  return order || compareText(a, b);
}

/** The digits that a name begins with. */
export function numberOf(name: string): string | undefined {
  return /^\d+/.exec(name)?.[0];
}

function compareNames(a: string, b: string): number {
  const [versionA, versionB] = [a, b].map((name) => /^\d+(\.\d+)*/.exec(name)?.[0]);
  return (versionA && versionB && versionOrder(versionA, versionB)) || compareLists(runsOf(a), runsOf(b), compareRuns);
}

// Without the ending, so that `schema.sql` comes before `schema-extra.sql`.
function runsOf(name: string): string[] {
  return (
    name
      .toLowerCase()
      .replace(/\.[a-z]+(\.gz)?$/, "")
      .match(/\d+|\D/g) ?? []
  );
}

function compareRuns(a: string, b: string): number {
  return /\d/.test(a) && /\d/.test(b) ? compareNumbers(a, b) : compareText(a, b);
}

// Timestamps outgrow a double.
function compareNumbers(a: string, b: string): number {
  return Number(BigInt(a) - BigInt(b));
}

/** Orders by character code, as Go and Rust order strings: `10_` before `2_`. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function compareLists(a: readonly string[], b: readonly string[], compare: (a: string, b: string) => number): number {
  for (const [index, item] of a.entries()) {
    const other = b[index];
    const order = other === undefined ? 1 : compare(item, other);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
