export type { S3Connection } from "./connection.ts";
export { type S3Options, s3 } from "./s3.ts";
