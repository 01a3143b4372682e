export type { MongoConnection } from "./connection.ts";
export { type MongoOptions, mongo } from "./mongo.ts";
