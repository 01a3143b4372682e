import { type Row, toRows, type Value } from "../../model/project.ts";
import { readTmpfs, readVolumes } from "./mounts.ts";
import { readPorts } from "./ports.ts";
import { isOn, list, mapping, pairs, type Tell, tellOthers, text, words } from "./shapes.ts";
import type { Tree } from "./yaml.ts";

/** Turns one key of a service into values of a container block. */
type Reader = (tree: Tree, tell: Tell) => Record<string, Value>;

const single =
  (key: string): Reader =>
  (tree) => ({ [key]: text(tree) });
const toggle =
  (key: string): Reader =>
  (tree) => ({ [key]: isOn(tree) });
const named = (given: ReadonlyMap<string, Tree>): Row[] =>
  [...given].map(([name, value]) => ({ name, value: text(value) }));

const skipped =
  (why: string): Reader =>
  (tree, tell) => {
    tell(tree, why);
    return {};
  };

/** Variables. One without a value would come from the shell that runs Compose. */
function variables(tree: Tree | undefined, tell: Tell): Row[] {
  const given = [...pairs(tree)].filter(([name, value]) => {
    if (text(value) === "" && value.text === undefined)
      tell(value, "Left out: it takes its value from your shell.", name);
    return value.text !== undefined;
  });
  return named(new Map(given));
}

const build: Reader = (tree, tell): Record<string, Value> => {
  if (!tree.entries) return { "build.context": text(tree) };
  tellOthers(tree, ["context", "dockerfile", "dockerfile_inline", "target", "args"], tell);
  const field = (name: string): string => text(tree.entries?.get(name));
  if (/^\w+:\/\/|^git@/.test(field("context")))
    tell(tree, "A remote context cannot be built. Clone it, and give its folder.", "context");
  return {
    "build.context": field("context"),
    "build.file": field("dockerfile"),
    "build.content": field("dockerfile_inline"),
    "build.target": field("target"),
    "build.args": variables(tree.entries.get("args"), tell),
  };
};

const healthcheck: Reader = (tree, tell): Record<string, Value> => {
  const given = mapping(tree);
  const test = given.get("test");
  const [form, ...rest] = test?.text === undefined ? (test ? list(test).map(text) : []) : ["CMD-SHELL", test.text];
  if (isOn(given.get("disable")) || form === "NONE") return {};
  const timing = [...given.keys()].filter((key) => key !== "test" && key !== "disable");
  if (timing.length > 0)
    tell(
      tree,
      `Not carried over: ${timing.join(", ")}. Readiness is checked several times a second, until the timeout.`,
    );
  const command =
    form === "CMD-SHELL" ? ["/bin/sh", "-c", rest.join(" ")] : form === "CMD" || !form ? rest : [form, ...rest];
  return { "wait.kind": "health", "wait.health": toRows(command) };
};

const networks: Reader = (tree, tell) => {
  const joined = [...pairs(tree)];
  if (joined.some(([name]) => name !== "default")) tell(tree, "All blocks share one network instead.");
  for (const [, settings] of joined) tellOthers(settings, ["aliases"], tell);
  const aliases = joined.flatMap(([, settings]) => list(settings.entries?.get("aliases") ?? { line: tree.line }));
  return { "container.aliases": toRows(aliases.map(text)) };
};

const command =
  (key: string): Reader =>
  (tree, tell) => {
    const argv = words(tree);
    if (argv.length === 0) tell(tree, "An empty one is not carried over, so the image's own applies.");
    return { [key]: toRows(argv) };
  };

/** How each key of a service is read. Any other key is listed as not carried over. */
export const readers: ReadonlyMap<string, Reader> = new Map(
  Object.entries<Reader>({
    build,
    healthcheck,
    networks,
    image: single("image"),
    ports: (tree, tell) => ({ "container.ports": readPorts(tree, tell) }),
    volumes: (tree, tell) => ({ "container.mounts": readVolumes(tree, tell) }),
    tmpfs: (tree, tell) => ({ "container.mounts": readTmpfs(tree, tell) }),
    environment: (tree, tell) => ({ "container.env": variables(tree, tell) }),
    command: command("container.command"),
    entrypoint: command("container.entrypoint"),
    labels: (tree) => ({ "container.labels": named(pairs(tree)) }),
    extra_hosts: (tree) => ({ "container.extraHosts": named(pairs(tree, /[=:]/)) }),
    cap_drop: (tree) => ({ "container.capDrop": toRows(list(tree).map(text)) }),
    cap_add: (tree) => ({ "container.capAdd": toRows(list(tree).map(text)) }),
    user: single("container.user"),
    working_dir: single("container.workdir"),
    hostname: single("container.hostname"),
    platform: single("container.platform"),
    mem_limit: single("container.memory"),
    shm_size: single("container.shmSize"),
    cpus: single("container.cpus"),
    privileged: toggle("container.privileged"),
    tty: toggle("container.tty"),
    container_name(tree, tell) {
      tell(tree, "It has become a host name only, so that two runs never clash.");
      return { "container.aliases": toRows([text(tree)]) };
    },
    env_file: skipped("The Builder cannot read this file. Add its variables by hand."),
    expose: skipped("Not needed: the blocks reach all of each other's ports."),
    restart: skipped("Left out: a container that dies should fail the test."),
    profiles: skipped("Profiles are not carried over, so this service always starts."),
  }),
);
