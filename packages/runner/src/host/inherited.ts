// Which inherited variables would lead a command past the services that we start, to the developer's own.

type Variables = Readonly<Record<string, string | undefined>>;

/** A container that runs, but gives no URL. */
export interface Unconnected {
  readonly name: string;
  readonly image?: string;
  readonly baseImage?: string;
  readonly ports?: readonly { readonly container: number; readonly host?: string }[];
  readonly labels?: Readonly<Record<string, string>>;
}

/** A kind of server, as variables and compose files speak of it. */
interface Kind {
  readonly schemes: RegExp;
  /** What the names of its variables begin with. */
  readonly prefix: string;
  /** Found in the name of its service or image. */
  readonly words: RegExp;
  readonly port: number;
  /** Whether `DATABASE_URL` or a service called `db` may mean it. */
  readonly database?: boolean;
}

const KINDS: readonly Kind[] = [
  {
    schemes: /^postgres(ql)?$/,
    prefix: "PG|POSTGRES|POSTGRESQL",
    words: /postg|pgsql|pgvecto|timescale|cockroach|citus|paradedb|\bpg\d*\b/,
    port: 5432,
    database: true,
  },
  { schemes: /^(mysql2?|mariadb)$/, prefix: "MYSQL|MARIADB", words: /mysql|maria|percona/, port: 3306, database: true },
  { schemes: /^mongodb$/, prefix: "MONGO|MONGODB", words: /mongo|ferretdb/, port: 27017, database: true },
  { schemes: /^(sqlserver|mssql)$/, prefix: "MSSQL", words: /mssql|sqlserver|sql-edge/, port: 1433, database: true },
  { schemes: /^(redis|valkey)s?$/, prefix: "REDIS|VALKEY|KV", words: /redis|valkey|keydb|dragonfly/, port: 6379 },
  { schemes: /^amqps?$/, prefix: "AMQP|RABBITMQ", words: /rabbit|lavinmq/, port: 5672 },
  { schemes: /^nats$/, prefix: "NATS", words: /\bnats\b/, port: 4222 },
  { schemes: /^mqtts?$/, prefix: "MQTT", words: /mqtt|mosquitto|emqx/, port: 1883 },
  { schemes: /^memcached?$/, prefix: "MEMCACHED?", words: /memcache/, port: 11211 },
];

// PGHOSTADDR and PGSERVICE win over PGHOST, and Prisma migrates through DIRECT_URL.
const ADDRESS = "(?:_|_\\w+_)?(?:UR[LI](?:_\\w+)?|DSN|HOST|HOSTADDR|HOSTNAME|PORT|SERVICE|SOCKET|CONNECTION_STRING)";
const named = (prefix: string): RegExp => new RegExp(`^(?:TEST_|SHADOW_|DIRECT_)?(?:${prefix})${ADDRESS}$`);
const OF_ANY_DATABASE =
  /^((TEST_|SHADOW_|DIRECT_)?(DATABASE|DB)_(DIRECT_|TEST_)?(UR[LI](_\w+)?|DSN|HOST|PORT)|DIRECT_URL)$/;
const LOOPBACK_PORT = /(?:^|[/@=,])(?:localhost|127\.0\.0\.1|\[::1\]):(\d+)/;

/** What is known once the services run. */
export interface Situation {
  /** The variables that the services give. */
  readonly own: Variables;
  /** The variables that the user has chosen to keep, and those that are unset already. */
  readonly kept: Variables;
  readonly settled: readonly string[];
  readonly unconnected: readonly Unconnected[];
  say(notice: string): void;
}

/** The inherited variables to unset. Each is reported, and so is one that stays but may be the developer's. */
export function misleadingVariables(
  inherited: Variables,
  { own, kept, settled, unconnected, say }: Situation,
): string[] {
  const served = kindsOfUrls(own);
  const existing = kindsOfUrls(kept);
  const unset: string[] = [];
  for (const [name, value] of Object.entries(inherited)) {
    if (!value || name in own || name in kept || settled.includes(name)) continue;
    const [byUrl] = kindsOfUrls({ value });
    const byName = KINDS.filter(
      (kind) => named(kind.prefix).test(name) || (kind.database && OF_ANY_DATABASE.test(name)),
    );
    const kinds = byUrl ? [byUrl] : value.includes("://") || value.startsWith("file:") ? [] : byName;
    if (kinds.some((kind) => existing.includes(kind))) continue;
    const hostPort = LOOPBACK_PORT.exec(value)?.[1];
    const isServed = kinds.some((kind) => served.includes(kind));
    const stranger = unconnected.find((service) =>
      kinds.some((kind) => mayBe(service, kind) || (hostPort && service.ports?.some(({ host }) => host === hostPort))),
    );
    if (isServed && byName.length > 0) {
      unset.push(name);
      say(`unsetting ${name}, which leads to another server than the one that was started`);
    } else if (stranger && !isServed) {
      unset.push(name);
      say(`unsetting ${name}, which may lead to your own "${stranger.name}", and not to this run's`);
    } else if (isServed) {
      say(`${name} is inherited, and leads to another server than the one that was started`);
    } else if (kinds.length > 0 && unconnected.length > 0) {
      const names = unconnected.map((service) => `"${service.name}"`).join(", ");
      say(`${name} is inherited, and leads outside this run. If it is meant for ${names}: ${LABEL_IT}`);
    }
  }
  return unset;
}

const LABEL_IT = "label that service, as in `formulas.service: postgres`, to get its URL";

/** Names each service that looks like a server with data, of a kind for which no URL is given. */
export function reportUnknownServers(services: readonly Unconnected[], own: Variables, say: Situation["say"]): void {
  const served = kindsOfUrls(own);
  for (const service of services) {
    const kinds = KINDS.filter((kind) => mayBe(service, kind));
    if (kinds.length === 0 || kinds.some((kind) => served.includes(kind))) continue;
    if (service.labels && "formulas.ignore" in service.labels) continue;
    const image = service.baseImage ?? service.image ?? "built";
    say(`the service "${service.name}" (${image}) gives no URL, so the command may use your own server: ${LABEL_IT}`);
  }
}

function mayBe({ name, image = "", baseImage = "", ports = [], labels }: Unconnected, kind: Kind): boolean {
  const words = [name, image, baseImage, labels?.["formulas.service"]].join(" ").toLowerCase().replaceAll("_", "-");
  const fits = (one: Kind): boolean => one.words.test(words) || ports.some(({ container }) => container === one.port);
  return fits(kind) || (!!kind.database && !KINDS.some(fits) && /(^|[-_])(db|database|sql)\d*($|[-_])/i.test(name));
}

function kindsOfUrls(variables: Variables): Kind[] {
  // As in jdbc:postgresql://, postgresql+asyncpg:// and mongodb+srv://.
  const schemes = Object.values(variables).map((value) => /^(?:jdbc:)?(\w+)(?:\+\w+)?:\/\//.exec(value ?? "")?.[1]);
  return KINDS.filter((kind) => schemes.some((scheme) => scheme && kind.schemes.test(scheme.toLowerCase())));
}
