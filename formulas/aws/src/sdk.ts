// `@formulas/aws/sdk`: how an AWS SDK is pointed at a server of ours, and at nothing else. `@formulas/s3` uses it too.

/** The options that any client of the AWS SDK takes, as in `new SQSClient(config)`. */
export interface AwsConfig {
  readonly endpoint: string;
  readonly region: string;
  readonly credentials: { readonly accessKeyId: string; readonly secretAccessKey: string };
  /** For S3: the bucket goes in the path, as no host name leads to it. */
  readonly forcePathStyle: true;
  readonly useFipsEndpoint: false;
  readonly useDualstackEndpoint: false;
  /** Under `"auto"`, the SDK would ask a metadata address. */
  readonly defaultsMode: "standard";
}

/** The options for a server. They leave the SDK nothing to look up in the machine's own settings. */
export function sdkConfig(endpoint: string, region: string, credentials: AwsConfig["credentials"]): AwsConfig {
  return {
    endpoint,
    region,
    credentials,
    forcePathStyle: true,
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    defaultsMode: "standard",
  };
}

/** The region of a URL that names none. */
export const DEFAULT_REGION = "us-east-1";

/** The query of a URL for a server in this region. */
export function regionQuery(region: string): { readonly region?: string } {
  return region === DEFAULT_REGION ? {} : { region };
}

/** The region that a URL's query names. */
export function regionIn(query: URLSearchParams): string {
  return query.get("region") ?? DEFAULT_REGION;
}

/** An SDK takes a file that is missing for an empty one. */
const NO_FILE = "/nonexistent/formulas";

/** The same as variables. They send every service's calls to this server, and close each other source of credentials. */
export function sdkEnv({ endpoint, region, credentials }: AwsConfig): Record<string, string> {
  return {
    AWS_ENDPOINT_URL: endpoint,
    AWS_REGION: region,
    AWS_DEFAULT_REGION: region,
    AWS_ACCESS_KEY_ID: credentials.accessKeyId,
    AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
    AWS_CONFIG_FILE: NO_FILE,
    AWS_SHARED_CREDENTIALS_FILE: NO_FILE,
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: "false",
    AWS_USE_FIPS_ENDPOINT: "false",
    AWS_USE_DUALSTACK_ENDPOINT: "false",
    AWS_DEFAULTS_MODE: "standard",
  };
}

/** Inherited variables that win over those, hold other credentials, or name a real queue or bucket. */
export const misleadingEnv: readonly RegExp[] = [
  /^AWS_((DEFAULT_)?PROFILE|(SESSION|SECURITY)_TOKEN|ENDPOINT_URL_\w+|ACCOUNT_ID|(ACCESS|SECRET)_KEY)=/,
  /^AWS_(WEB_IDENTITY_TOKEN_FILE|ROLE_\w+|CONTAINER_\w+|BEARER_TOKEN_\w+|CREDENTIAL_\w+)=/,
  /^\w+=https?:\/\/([\w.-]+\.)?(sqs|queue|s3)([.-][\w.-]+)?\.(amazonaws\.com(\.cn)?|api\.aws)([:/]|$)/i,
];
