import { isAbsolute, posix, relative } from "node:path";
import { digest, parseReference } from "@formulas/core/toolkit";
import { isFile } from "../file/locate.ts";
import { bindsOf, type Model, type ServiceModel } from "../file/model.ts";

/** What an image says of where it writes. */
export interface ImageConfig {
  readonly Volumes?: Readonly<Record<string, unknown>> | null;
  readonly Env?: readonly string[] | null;
  readonly WorkingDir?: string;
}

/** Where well-known servers keep their data, whether or not their image declares a `VOLUME` there. */
const KNOWN =
  /^(\/var\/lib\/(postgresql(\/data)?|mysql|rabbitmq(\/mnesia)?|clickhouse|cassandra|kafka\/data|grafana)|\/data\/(db|configdb)|\/bitnami(\/[^/]+(\/data)?)?|\/usr\/share\/(elasticsearch|opensearch)\/data|\/var\/opt\/mssql(\/data)?)$/;
const WRITES_TO_DATA = /(^|\/)(redis|redis-stack(-server)?|redismod|rejson|redisearch|valkey|minio|nats)([:@]|$)/;
/** The flags that tell them another folder. */
const DATA_FLAG = / (?:-D|--datadir|--dbpath|--dir|--store_dir|-sd|(?:--)?data[_-]directory)[= ]["']?(\/[^\s"']+)/;
/** Where they put their socket, through which a client would reach the developer's own server. */
const SOCKETS = /^(\/var)?\/run\/(postgresql|mysqld|redis)$/;

/** The images of well-known servers that hold data, by the last part of their name, and each one's usual port. */
const SERVERS: readonly (readonly [name: RegExp, port: number])[] = [
  [/^(postgres(ql)?|postgis|pgvector|pgautoupgrade|timescaledb(-ha)?)$/, 5432],
  [/^(mysql(-server)?|mariadb|percona(-server)?)$/, 3306],
  [/^(mongo(db)?(-community-server)?)$/, 27017],
  [/^(redis(-stack(-server)?|mod)?|valkey|keydb|dragonfly)$/, 6379],
  [/^rabbitmq$/, 5672],
  [/^(elasticsearch|opensearch)$/, 9200],
  [/^(cp-)?kafka$/, 9092],
  [/^minio$/, 9000],
  [/^nats$/, 4222],
  [/^memcached$/, 11211],
];

/** The port of the well-known server that an image holds, if it holds one. */
export function usualPortOf(image = ""): number | undefined {
  const name = parseReference(image)?.path.split("/").at(-1) ?? "";
  return SERVERS.find(([pattern]) => pattern.test(name))?.[1];
}

/** Whether a container with this image and these mounted folders is a database, a broker or the like. */
export function isDataServer(image: string | undefined, folders: readonly string[] = []): boolean {
  return usualPortOf(image) !== undefined || folders.some((folder) => KNOWN.test(folder));
}

/** The same for a service of the files. */
export function holdsData({ image, "x-base-image": base, volumes = [] }: ServiceModel): boolean {
  return isDataServer(
    base ?? image,
    volumes.map(({ target }) => target),
  );
}

/** A service's writable binds of folders, without those that hold the project or the service's own source. */
export function writableFolders(service: ServiceModel, directory: string): ReturnType<typeof bindsOf> {
  const holds = (source: string, path = directory): boolean => {
    const rest = relative(source, path);
    return !rest.startsWith("..") && !isAbsolute(rest);
  };
  return bindsOf(service).filter(
    ({ source, read_only }) =>
      !read_only && !isFile(source) && !holds(source) && !holds(source, service.build?.context),
  );
}

/** Whether `target` is where this service keeps its data. */
export function isDataFolder(target: string, service: ServiceModel, image: ImageConfig): boolean {
  const tidy = (path: string): string => posix.resolve("/", path);
  const folder = tidy(target);
  const pgdata = service.environment?.PGDATA ?? image.Env?.find((pair) => pair.startsWith("PGDATA="))?.slice(7);
  const flagged = DATA_FLAG.exec(["", ...(service.command ?? [])].join(" "))?.[1];
  const chosen = [pgdata, usualPortOf(service["x-base-image"] ?? service.image) ? flagged : undefined];
  return (
    KNOWN.test(folder) ||
    SOCKETS.test(folder) ||
    Object.keys(image.Volumes ?? {}).some((volume) => tidy(volume) === folder) ||
    chosen.some((path) => path && `${tidy(path)}/`.startsWith(`${folder}/`)) ||
    (folder === "/data" && (image.WorkingDir === "/data" || WRITES_TO_DATA.test(service.image ?? "")))
  );
}

/** Puts a new volume in the place of a folder of this machine, in each service that binds it. */
export function replaceFolder(model: Model, source: string): void {
  const key = `data-${digest(source).slice(0, 8)}`;
  model.volumes = { ...model.volumes, [key]: { name: `${model.name}_${key}` } };
  for (const service of Object.values(model.services)) {
    service.volumes &&= service.volumes.map((mount) =>
      mount.type === "bind" && mount.source === source
        ? { type: "volume", source: key, target: mount.target, read_only: mount.read_only }
        : mount,
    );
  }
}
