import { isIPv4 } from "node:net";
import { posix } from "node:path";
import { invalidOption, type Rule, type Rules, rule } from "../base/options/rules.ts";
import { isSecret } from "../base/secrets/secret.ts";
import { pullRule } from "../base/settings.ts";
import { referenceRule } from "../engine/image-names/reference.ts";
import { isFormula } from "../formula/context.ts";
import { hostNameRule } from "../formula/scope.ts";
import { sharedRule } from "../lifetime/sharing/options.ts";
import { labelsRule } from "./network.ts";
import { portKey, portsRule } from "./ports.ts";
import { sizeRule } from "./sizes.ts";
import type { ContainerOptions, FileCopy, Mount } from "./types.ts";
import { waitRule } from "./wait/condition.ts";

const anyText = rule.text("a string", () => true);
const volumeName = rule.text(
  "a name of two or more letters, digits, dots, dashes and underscores",
  /^[A-Za-z0-9][\w.-]+$/,
);
export const containerPathRule = rule.text("an absolute path in the container", /^\//);
export const argumentsRule = rule.list(anyText, 'an array of strings, such as ["sh", "-c", "echo hi"]');
export const argvRule = rule.refine(argumentsRule, (argv: string[]) => !argv[0] && "must name a program.");
export const envRule = rule.record(rule.variable(), rule.text("a name without =", /^[^=]+$/));

const contentRule: Rule = {
  ...rule.instance(
    "a string, bytes or secret()",
    (value) => typeof value === "string" || ArrayBuffer.isView(value) || isSecret(value),
  ),
  read: (value: unknown) => (ArrayBuffer.isView(value) ? Uint8Array.from(value as Uint8Array) : value),
};

const fileFields = {
  target: containerPathRule,
  content: contentRule,
  source: rule.path(),
  archive: rule.either(rule.path(), { ...contentRule, expected: "bytes", fits: ArrayBuffer.isView }),
  mode: rule.integer(0, 0o7777),
  uid: rule.integer(),
  gid: rule.integer(),
};

export const filesRule = rule.list(
  rule.refine(rule.object(fileFields, ["target"]), (file: FileCopy) => {
    if (["content", "source", "archive"].filter((key) => key in file).length !== 1)
      return "needs either `content` or `source`, or else an `archive`.";
    return "content" in file && file.target.endsWith("/") && "needs a `target` that ends in the file's name.";
  }),
);

/** Paths that mean the engine's machine. Windows would put a drive in front of them. */
export const enginePaths = /^\/+(dev|proc|sys|etc\/(localtime|timezone)|(var\/)?run|var\/lib\/docker)(\/|$)/;

const bindSource: Rule = {
  ...rule.path(),
  read(value: string, path) {
    const resolved = rule.path().read(value as never, path);
    return enginePaths.test(value) ? posix.resolve(value) : resolved;
  },
};

const mountFields = {
  type: rule.choice("bind", "tmpfs", "volume"),
  target: containerPathRule,
  source: bindSource,
  name: volumeName,
  readOnly: rule.boolean(),
  relabel: rule.choice("shared", "private"),
};

const mountRule = rule.refine(rule.object(mountFields, ["type", "target"]), (mount: Mount) => {
  const allowed = { bind: ["source", "readOnly", "relabel"], tmpfs: [], volume: ["name", "readOnly"] }[mount.type];
  const stray = Object.keys(mount).find((key) => !["type", "target", ...allowed].includes(key));
  if (stray) return `is of type "${mount.type}", which has no \`${stray}\`.`;
  if (mount.type !== "bind") return false;
  if (!mount.source) return "needs a `source`.";
  const hasColon = `${mount.source.slice(2)}${mount.target}`.includes(":");
  return mount.relabel && hasColon && "cannot be relabelled, as one of its paths holds a colon.";
});

const startedNetwork: Rule = {
  ...rule.instance(
    "a started network (await network().start())",
    (value) => typeof (value as { id?: unknown })?.id === "string",
  ),
  read: (value: { name: string }) => value.name,
};

/** The rule for each option of a container. */
export const containerRules: Rules<ContainerOptions> = {
  image: rule.either(referenceRule, rule.instance("a formula that builds an image", isFormula)),
  ports: portsRule,
  env: envRule,
  command: argumentsRule,
  entrypoint: argumentsRule,
  files: filesRule,
  mounts: rule.list(mountRule),
  network: rule.either(rule.text("the name of a network"), startedNetwork),
  aliases: rule.list(hostNameRule),
  address: rule.text('an IPv4 address like "10.5.0.10"', isIPv4),
  hostPorts: rule.list(rule.integer(1, 65_535)),
  wait: waitRule,
  timeout: rule.integer(1),
  pull: pullRule,
  shared: sharedRule,
  keep: rule.boolean(),
  onLog: rule.callback(),
  beforeStart: rule.callback(),
  beforeReady: rule.callback(),
  raw: rule.callback(),
  name: volumeName,
  labels: labelsRule,
  user: rule.text('text like "postgres" or "999:999"'),
  workdir: containerPathRule,
  hostname: hostNameRule,
  platform: rule.text('text like "linux/amd64"', /^\w+\/\w+(\/[\w.]+)?$/),
  healthcheck: rule.object(
    {
      command: rule.refine(
        argvRule,
        ([first]: string[]) =>
          /^CMD(-SHELL)?$/.test(first ?? "") && `must leave out "${first}". For a shell, write ["sh", "-c", "…"].`,
      ),
      interval: rule.integer(1),
      timeout: rule.integer(1),
      startPeriod: rule.integer(),
      retries: rule.integer(1),
    },
    ["command"],
  ),
  privileged: rule.boolean(),
  capAdd: rule.list(rule.text('a capability like "NET_ADMIN"', /^\w+$/)),
  capDrop: rule.list(rule.text('a capability like "CHOWN", or "ALL"', /^\w+$/)),
  extraHosts: rule.record(rule.text('an address, or "host-gateway"', /^[\w.:-]+$/), hostNameRule),
  memory: sizeRule,
  cpus: rule.number("a number above 0", (cpus) => cpus > 0),
  shmSize: sizeRule,
  ulimits: rule.record(
    rule.either(rule.integer(-1), rule.object({ soft: rule.integer(-1), hard: rule.integer(-1) }, ["soft", "hard"])),
  ),
  tty: rule.boolean(),
  stopTimeout: rule.integer(),
};

/** Refuses options that are each valid but do not go together. */
export function checkTogether(caller: string, options: Partial<ContainerOptions>): void {
  const published = (options.ports ?? []).map(portKey);
  const unpublished = options.wait?.ports.find((port) => !published.includes(portKey(port)));
  if (unpublished !== undefined && options.network !== "host") {
    throw invalidOption(`${caller}(): wait`, `needs port ${unpublished}, which is not published. Add it to \`ports\`.`);
  }
  for (const mount of options.mounts ?? []) {
    const file = mount.type !== "volume" && options.files?.find(({ target }) => isWithin(mount.target, target));
    if (!file) continue;
    const problem =
      mount.type === "bind"
        ? `would write ${file.target} through the bind of ${mount.source}, on this machine. Bind single files, or copy them all with \`files\`.`
        : `puts ${file.target} on a tmpfs, which is empty at each start. Use another path, or a volume.`;
    throw invalidOption(`${caller}(): files`, problem);
  }
}

/** Whether a path in a container is `folder`, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  return posix.relative(folder, path).split("/")[0] !== "..";
}
