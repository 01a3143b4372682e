export type { OpensearchConnection } from "./connection.ts";
export { type OpensearchOptions, opensearch } from "./opensearch.ts";
