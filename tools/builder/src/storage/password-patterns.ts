import { isSecretName } from "../model/secrets.ts";

// A value as a shell, SQL or JSON would read it: quoted parts and plain ones, up to a space.
const word = String.raw`(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s\\])+`;
const clients = String.raw`\b(?:mysql\w*|mariadb[\w-]*|mongo\w*|sshpass|login)\b`;
const letterFlags = [
  [clients, "-p"],
  [String.raw`\b(?:redis|valkey|keydb)-cli\b`, "-a"],
  [String.raw`\b(?:mosquitto_\w+|sqlcmd)\b`, "-P"],
] as const;

/** Each pattern ends in the password. */
const patterns = [
  // user:password@host, with or without a scheme. An unescaped @ or / may be part of the password.
  /(?:\/\/|^|[\s"'=])[^\s:/@"'=]*:(?!\/\/)(?<password>\S+)(?=@[\w[/(])/dg,
  /:\/\/[^\s:/]*:(?!\d+(?:[\s/]|$))(?<password>[^\n@]+(?:@[^\s@]+)*)(?=@)/dg,
  // A token in place of the user.
  /\b(?:https?|nats|tls|wss?):\/\/(?<password>[^\s:/@]+)(?=@)/dg,
  new RegExp(String.raw`(?:^|\s)(?:-u ?|--user[= ])["']?[^\s:]+:(?<password>${word})`, "dg"),
  /\b(?:password(?:\s+for\s+\S+\s*=)?|identified(?:\s+with\s+\w+)?\s+(?:by|as))\s*\(?\s*E?(?<password>'(?:''|\\.|[^'\\])*'|"[^"]*"|\$(\w*)\$.*?\$\2\$)/dgis,
  /\b(?:bearer|authorization:\s*\w+)\s+(?<password>[^\s"']+)/dgi,
  // In connection strings and YAML, a space does not end it.
  /;\s*(?:password|pwd)=(?<password>[^;\n]+)/dgi,
  /^(?:password|pwd)=(?<password>[^;\n]+)(?=;)/dgi,
  /^[ \t]*[\w.-]*password: +(?<password>.+)/dgim,
  /\b(?:add_user|change_password)\s+\S+\s+(?<password>\S+)/dg,
  /\buser\s+\S+\s+on\s[^\n]*?>(?<password>\S+)/dg,
  ...letterFlags.map(
    ([program, flag]) => new RegExp(String.raw`${program}[^\n;|&]*?\s${flag} ?(?<password>${word})`, "dg"),
  ),
];

/** `NAME=value`, `name: value`, `--name value`, `ENV NAME value` and `requirepass value`, whatever the name. */
const assignment = new RegExp(
  String.raw`(?<![\w.-]|:\/\/)(?=(?<name>-[\w.-]+(?= +[^-\s])|(?<=\b(?:ENV|ARG) +)\w+(?= )|requirepass|masterauth|[\w.-]+(?=["']?[ \t]*[=:]))["']?[ \t]*[=: ][ \t]*(?<password>${word}))`,
  "dg",
);

/** Where passwords stand in a text, as pairs of start and end. */
export function passwordRanges(text: string): (readonly [number, number])[] {
  const named = [...text.matchAll(assignment)].filter(({ groups }) => isSecretName(groups?.name ?? ""));
  const others = patterns.flatMap((pattern) => [...text.matchAll(pattern)]);
  return [...named, ...others].flatMap(({ indices }) => (indices?.groups?.password ? [indices.groups.password] : []));
}
