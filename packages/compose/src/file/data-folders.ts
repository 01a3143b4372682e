import { isAbsolute, posix, relative } from "node:path";
import { digest } from "@formulas/core/toolkit";
import { isFile } from "./locate.ts";
import { bindsOf, type Model, type ServiceModel } from "./model.ts";

/** What an image says of where it writes. */
export interface ImageConfig {
  readonly Volumes?: Readonly<Record<string, unknown>> | null;
  readonly Env?: readonly string[] | null;
  readonly WorkingDir?: string;
}

/** Where well-known servers keep their data, whether or not their image declares a `VOLUME` there. */
const KNOWN =
  /^(\/var\/lib\/(postgresql(\/data)?|mysql|rabbitmq(\/mnesia)?|clickhouse|cassandra|kafka\/data|grafana)|\/data\/(db|configdb)|\/bitnami(\/[^/]+(\/data)?)?|\/usr\/share\/(elasticsearch|opensearch)\/data|\/var\/opt\/mssql(\/data)?)$/;
const WRITES_TO_DATA = /(^|\/)(redis|redis-stack(-server)?|valkey|minio|nats)([:@]|$)/;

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
  return (
    KNOWN.test(folder) ||
    Object.keys(image.Volumes ?? {}).some((volume) => tidy(volume) === folder) ||
    (!!pgdata && `${tidy(pgdata)}/`.startsWith(`${folder}/`)) ||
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
