// The flags that tune mongod for disposable data.

const tuning: readonly (readonly [flag: string, value: string])[] = [
  // The journal would take 300 MB from the start.
  ["--wiredTigerEngineConfigString", "log=(file_max=2MB,prealloc=false)"],
  // The journal, the oplog and the files of dropped collections shrink only at a checkpoint.
  ["--syncdelay", "5"],
  // By default, those files stay for five minutes more, for reads of the past.
  ["--setParameter", "minSnapshotHistoryWindowInSeconds=5"],
];

/** Whether these arguments name a configuration file. */
export function namesConfig(args: readonly string[]): boolean {
  return args.some((arg) => /^(--config(=|$)|-f)/.test(arg));
}

/** Our flags, without those that the user's set too: mongod refuses a flag that is given twice. */
export function tuningFlags(args: readonly string[], isReplicaSet: boolean): string[] {
  // A flag would win over the user's file.
  const own = namesConfig(args) ? [] : [...tuning, ...(isReplicaSet ? [["--oplogSize", "64"] as const] : [])];
  const isTaken = ([flag, value]: readonly [string, string]): boolean =>
    args.some((arg) => arg.includes(flag === "--setParameter" ? (value.split("=")[0] as string) : flag));
  return [["--setParameter", "diagnosticDataCollectionEnabled=false"] as const, ...own]
    .filter((one) => !isTaken(one))
    .flat();
}
