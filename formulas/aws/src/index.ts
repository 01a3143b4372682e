export { type AwsOptions, aws } from "./aws.ts";
export type { AwsClients, AwsConnection } from "./driver.ts";
export type { AwsConfig } from "./sdk.ts";
