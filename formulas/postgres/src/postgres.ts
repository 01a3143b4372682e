import type { Service, ServiceOptions } from "@formulas/core";
import { defineService } from "@formulas/core/service";
import { version } from "../package.json";
import type { PostgresConnection } from "./connection.ts";
import { isAllWithin } from "./data-folder.ts";
import { driver } from "./driver.ts";
import { shortcut } from "./entrypoint.ts";
import { combinedConfig, initdbFlags, serverFlags } from "./flags.ts";
import { image } from "./image.ts";
import { defaults, type PostgresServerOptions, rules } from "./options.ts";
import { looksHashed, passwordForInitdb } from "./password.ts";
import { tlsFilesFor } from "./tls/own.ts";

/** Options of `postgres()`. */
export interface PostgresOptions extends ServiceOptions<PostgresConnection>, PostgresServerOptions {}

// Up to 17 the image's volume is the first of these, and from 18 on the second. Our own PGDATA gives one layout for all.
const dataPath = "/var/lib/postgresql/data";
const homePath = "/var/lib/postgresql";

// The key must belong to the server's user, whose id differs by image. The entrypoint hands this folder over to it.
const tlsFiles = { ssl_cert_file: "/run/postgresql/formulas.crt", ssl_key_file: "/run/postgresql/formulas.key" };
const authorityFile = "/run/postgresql/formulas-ca.crt";

const configFile = "/etc/formulas-postgresql.conf";

// A mount of the user's at either place is meant to hold the data.
function clusterPath({ container }: PostgresOptions): string {
  const mounted = (container?.mounts ?? []).map(({ target }) => target.replace(/\/+$/, ""));
  if (mounted.includes(dataPath)) return dataPath;
  return `${mounted.includes(homePath) ? homePath : dataPath}/formulas`;
}

// A cluster's forwards arrive from the pod's own loopback, on which initdb lets anyone in. So there, the loopback gets
// the method that the image's entrypoint chooses for other addresses. That script hands these flags to a shell.
function loopbackFlags({ settings }: PostgresOptions): string[] {
  if (process.env.FORMULAS_ENGINE !== "kubernetes") return [];
  const usual = settings?.password_encryption === "md5" ? "md5" : "scram-sha-256";
  return [`--auth-host="\${POSTGRES_HOST_AUTH_METHOD:-${usual}}"`];
}

/** A Postgres server in a container. `postgres.attach()` is for one that already runs. */
export const postgres: Service<PostgresConnection, PostgresOptions> = defineService({
  name: "postgres",
  packageVersion: version,
  driver,
  image,
  majors: { from: 14, to: 18 },
  relatedImages: [
    "postgis/postgis",
    "pgvector/pgvector",
    "ankane/pgvector",
    "timescale/timescaledb",
    "pgrouting/pgrouting",
    "pgautoupgrade/pgautoupgrade",
    "imresamu/postgis",
    "tensorchord/pgvecto-rs",
    "tensorchord/vchord-postgres",
    "paradedb/paradedb",
    "citusdata/citus",
  ],
  options: rules,
  defaults,
  login: ({ username, password, database }) => ({ username, password, database }),
  data: {
    path: dataPath,
    unused: [homePath],
    keepAfter: "INT",
    beforeKeep: ({ address }) => isAllWithin(address, dataPath),
  },

  container(options) {
    const password = passwordForInitdb(options.password);
    const authority = typeof options.tls === "object" && options.tls.ca ? { ssl_ca_file: authorityFile } : undefined;
    const flags = serverFlags(options, options.tls ? { ssl: "on", ...tlsFiles, ...authority } : {});
    const content = combinedConfig(options);
    return {
      entrypoint: shortcut(options),
      command: ["postgres", ...flags, ...(content ? [`--config_file=${configFile}`] : [])],
      ...(content && { files: [{ target: configFile, content }] }),
      env: {
        POSTGRES_USER: options.username,
        POSTGRES_PASSWORD: password,
        POSTGRES_DB: options.database,
        POSTGRES_INITDB_ARGS: [...initdbFlags, ...loopbackFlags(options)].join(" "),
        PGDATA: clusterPath(options),
        ...(password !== options.password && { PGPASSWORD: options.password }),
      },
      // Parallel queries outgrow the engine's 64 MB.
      shmSize: "512m",
    };
  },

  async issue(options, host) {
    const tls = tlsFilesFor(options.tls, host);
    if (!tls) return undefined;
    const { key, certificate, ca } = tls;
    const files = [
      { target: tlsFiles.ssl_cert_file, content: certificate },
      { target: tlsFiles.ssl_key_file, content: key, mode: 0o600 },
      ...(ca ? [{ target: authorityFile, content: ca }] : []),
    ];
    return { login: { certificate }, files };
  },

  fromContainer({ env }) {
    const username = env.POSTGRES_USER || "postgres";
    const given = env.POSTGRES_PASSWORD ?? "";
    const password = looksHashed(given) ? (env.PGPASSWORD ?? given) : given;
    return { username, password, database: env.POSTGRES_DB || username };
  },
});
