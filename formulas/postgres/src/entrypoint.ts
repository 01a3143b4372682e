import type { ServiceOptions } from "@formulas/core";
import type { PostgresConnection } from "./connection.ts";
import type { PostgresServerOptions } from "./options.ts";

// On data that is set up, the image's entrypoint only hands the files to the server's user, who has them already, and
// then runs itself again as that user.
const script = `if [ -s "$PGDATA/PG_VERSION" ] && command -v gosu >/dev/null; then exec gosu postgres "$@"; fi
exec docker-entrypoint.sh "$@"`;

/** A faster way into the official image, unless the options may need all that its own entrypoint does. */
export function shortcut(options: ServiceOptions<PostgresConnection> & PostgresServerOptions): string[] | undefined {
  const { command, entrypoint, user, files, mounts, raw, beforeStart, env } = options.container ?? {};
  const isCustom = [
    options.image,
    options.tls,
    command,
    entrypoint,
    user,
    files,
    mounts,
    raw,
    beforeStart,
    env?.PGDATA,
  ].some(Boolean);
  return isCustom ? undefined : ["/bin/sh", "-c", script, "formulas-postgres"];
}
