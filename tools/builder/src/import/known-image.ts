import type { Catalog, Kind } from "../catalog/catalog.ts";
import type { Service } from "../catalog/facts.ts";
import { parseImage } from "../model/image.ts";
import { type Block, type Row, rowsOf, textOf, toRows, type Value } from "../model/project.ts";
import { takeLogin } from "./login.ts";

/** Lists something about one field of the block. */
export type Tell = (key: string, text: string) => void;

/** These hold a known server, but load its modules or settings in a way that the formula's command would replace. */
const STARTS_ITS_OWN_WAY = /^(redislabs\/|redis\/redis-stack|bitnami)/;

/** The variables that move a server away from the port that its formula connects to. */
const PORT_VARIABLE = /^(PGPORT|MYSQL_TCP_PORT|RABBITMQ_NODE_PORT)$/;

/** Whether a container's variables have its server listen on another port than the usual one. */
export function listensElsewhere({ port }: Service, block: Block): boolean {
  return rowsOf(block, "container.env").some(({ name = "", value }) => PORT_VARIABLE.test(name) && value !== `${port}`);
}

/** The kind of block whose formula runs this image, if there is one. */
export function kindFor(catalog: Catalog, image: string): (Kind & { service: Service }) | undefined {
  const repository = parseImage(image)?.repository ?? "";
  if (STARTS_ITS_OWN_WAY.test(repository)) return undefined;
  return [...catalog.values()].find(
    (kind): kind is Kind & { service: Service } => kind.service?.repositories.includes(repository) ?? false,
  );
}

/** The flags that a command gives the server, or `undefined` if it runs anything else or the formula cannot take them. */
export function serverFlags(service: Service, command: readonly string[]): string[] | undefined {
  const [program = "-", ...rest] = command;
  const logins = Object.values(service.loginSources).flat();
  // The formula connects to the server's usual port.
  const refused = ["-p", "--port", "port", ...service.refusedFlags.filter((flag) => !logins.includes(flag))];
  if (command.some((one) => refused.includes(one.split("=")[0] ?? ""))) return undefined;
  if (program.startsWith("-")) return [...command];
  const [, name = "", suffix] = /([a-z]+?)(d|-server)?$/.exec(program) ?? [];
  const names = [service.name, ...service.schemes];
  const isOurs = names.includes(name) || names.includes(name + suffix);
  // `mysql -h db` is the client.
  const isClient = !suffix && rest.some((one) => /^(-h|--host)/.test(one));
  return isOurs && !isClient && (rest[0] ?? "-").startsWith("-") ? rest : undefined;
}

/** The values of a plain container as those of the formula for its image. */
export function asService(
  kind: Kind & { service: Service },
  block: Block,
  flags: readonly string[],
  tell: Tell,
): Block {
  const { service } = kind;
  const login = takeLogin(kind, rowsOf(block, "container.env"), flags, (text) => tell("container.env", text));
  const { "container.command": _command, image: _image, ...rest } = block.values;
  const values: Record<string, Value> = {
    ...(block.kind === "dockerfile" ? { source: "build" } : imageValues(kind, textOf(block, "image"), tell)),
    // What the formula turns on by default, such as a replica set, the plain image does not have.
    ...Object.fromEntries(
      kind.fields.flatMap(({ key, fallback }) =>
        fallback === true && service.ownOptions.includes(key) ? [[key, false]] : [],
      ),
    ),
    ...rest,
    ...login.values,
    ...takeMounts(service, rowsOf(block, "container.mounts"), tell),
    args: toRows(login.flags),
    "container.env": login.variables,
    "container.ports": rowsOf(block, "container.ports").filter(({ value }) => value !== String(service.port)),
  };
  if (service.login.includes("password") && !login.values.password) {
    tell("container.env", `It sets no password, so ${service.name}() makes one. Give clients its internal.url.`);
  }
  if (Object.keys(values).some((key) => key.startsWith("wait."))) {
    tell("wait.health", `Left out: ${service.name}() is ready when its driver can log in.`);
  }
  const kept = Object.entries(values).filter(
    ([key, value]) => !key.startsWith("wait.") && (typeof value !== "object" || value.length > 0),
  );
  return { ...block, kind: kind.id, values: Object.fromEntries(kept) };
}

function imageValues(
  { service, fields }: Kind & { service: Service },
  image: string,
  tell: Tell,
): Record<string, Value> {
  const { repository, tag = "latest", digest } = parseImage(image) ?? {};
  const isOwn = repository === service.repositories[0];
  if (!isOwn)
    tell(
      "image",
      `${service.name}() runs it as it would ${service.repositories[0]}. If it starts in another way, use a container block.`,
    );
  if (digest || !isOwn) return { source: "image", image };
  if (tag === "latest") {
    tell("image", `It names no fixed version, so the formula's own ${service.image} is used.`);
    return {};
  }
  // A variant such as `4-management` is what the option of that name asks for.
  const variants = fields.filter(({ key, control }) => control === "switch" && tag.split("-").includes(key));
  return { version: tag, ...Object.fromEntries(variants.map(({ key }) => [key, true])) };
}

/** Init scripts become `init`. Whatever may hold the developer's data is left out. */
function takeMounts(service: Service, mounts: readonly Row[], tell: Tell): Record<string, Row[]> {
  const init: Row[] = [];
  const kept: Row[] = [];
  // The image runs its scripts in the order of their names in the container.
  for (const mount of mounts.toSorted((a, b) => ((a.name ?? "") < (b.name ?? "") ? -1 : 1))) {
    const { type, value, name = "" } = mount;
    const isBind = type !== "volume" && type !== "tmpfs";
    const ending = /(\.\w+?)(?:\.gz)?$/.exec(name.replace(/^\/docker-entrypoint-initdb\.d/, ""))?.[1];
    const isScript = /^\/docker-entrypoint-initdb\.d(\/|$)/.test(name);
    if (isBind && isScript && (ending ?? ".sql") === ".sql" && service.scripts.includes(".sql")) {
      init.push({ value });
      if (!ending)
        tell(
          "container.mounts",
          `${value} has become init, which runs its ${service.scripts.join(", ")} files and no shell scripts.`,
        );
    } else if (isBind && (isScript || ending || type === "read-only" || name.startsWith("/etc/"))) {
      // A formula copies its own configuration in, which must never land in the developer's files.
      kept.push({ ...mount, type: "read-only" });
      tell(
        "container.mounts",
        `${value} is mounted read-only, and may clash with the settings that ${service.name}() makes itself.`,
      );
    } else
      tell(
        "container.mounts",
        `The mount at ${name} is left out: ${service.name}() keeps its data in memory, away from yours.`,
      );
  }
  return { init, "container.mounts": kept };
}
