// The flags that tune mongod for disposable data.

/** Whether these arguments name a configuration file. */
export function namesConfig(args: readonly string[]): boolean {
  return args.some((arg) => /^(--config(=|$)|-f)/.test(arg));
}

/** Whether the user may have chosen this setting. Ours would win over their file, and mongod refuses a flag given twice. */
export function isChosen(setting: string, args: readonly string[]): boolean {
  return namesConfig(args) || args.some((arg) => arg.includes(setting));
}

/** Our flags, without those for settings that the user has chosen. */
export function tuningFlags(args: readonly string[], isReplicaSet: boolean): string[] {
  const flag = (name: string, value: string): string[] => (isChosen(name, args) ? [] : [name, value]);
  const diagnostics = "diagnosticDataCollectionEnabled";
  return [
    ...(isChosen(diagnostics, args) ? [] : ["--setParameter", `${diagnostics}=false`]),
    // The journal would take 300 MB from the start.
    ...flag("--wiredTigerEngineConfigString", "log=(file_max=2MB,prealloc=false)"),
    // The journal, the oplog and the files of dropped collections go only at a checkpoint.
    ...flag("--syncdelay", "5"),
    ...(isReplicaSet ? flag("--oplogSize", "64") : []),
  ];
}
