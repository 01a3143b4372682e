import { type Block, type Project, toRows } from "./project.ts";

/** A project to start from. */
export interface Example {
  readonly title: string;
  readonly summary: string;
  readonly project: Project;
}

function block(name: string, kind: string, values: Block["values"] = {}, after: string[] = []): Block {
  return { id: name, kind, name, values, after };
}

const url = (name: string, from: string) => ({ name, from, value: "internal.url" });

/** What the first screen offers. */
export const examples: readonly Example[] = [
  {
    title: "A migrated database",
    summary: "One Postgres for all test files, and a private copy of it for each test.",
    project: { network: false, blocks: [block("db", "postgres", { init: toRows(["db/migrations"]), shared: true })] },
  },
  {
    title: "An API and what it needs",
    summary: "Your Dockerfile, started once Postgres and Redis are ready, and given their URLs.",
    project: {
      network: true,
      blocks: [
        block("api", "dockerfile", {
          "container.ports": toRows(["3000"]),
          "container.env": [url("DATABASE_URL", "db"), url("REDIS_URL", "cache")],
          "wait.kind": "http",
          "wait.path": "/health",
        }),
        block("db", "postgres", { init: toRows(["db/migrations"]) }),
        block("cache", "redis"),
      ],
    },
  },
  {
    title: "A queue and its worker",
    summary: "RabbitMQ, MongoDB, and a worker that is ready when its log says so.",
    project: {
      network: true,
      blocks: [
        block("worker", "dockerfile", {
          "build.context": "worker",
          "container.env": [url("AMQP_URL", "queue"), url("MONGODB_URI", "db")],
          "wait.kind": "log",
          "wait.text": "Waiting for jobs",
        }),
        block("queue", "rabbitmq"),
        block("db", "mongo"),
      ],
    },
  },
  {
    title: "Your first formula",
    summary: "Any image as a typed, reusable formula, written out as a whole module.",
    project: {
      network: false,
      blocks: [
        block("search", "custom", {
          image: "getmeili/meilisearch:v1.15",
          "container.ports": toRows(["7700"]),
          "container.env": [{ name: "MEILI_NO_ANALYTICS", value: "true" }],
          "wait.kind": "http",
          "wait.path": "/health",
          "output.scheme": "http",
          "output.variable": "SEARCH_URL",
        }),
      ],
    },
  },
];
