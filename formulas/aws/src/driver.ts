import type { Connection, Restorable } from "@formulas/core";
import { type Address, type Driver, defineDriver, formatUrl, httpCall } from "@formulas/core/service";
import { port } from "./image.ts";
import { CHECKPOINTS } from "./launcher.ts";
import { type AwsConfig, DEFAULT_REGION, misleadingEnv, regionIn, regionQuery, sdkConfig, sdkEnv } from "./sdk.ts";

/** Makes clients of the AWS SDK, which are closed with the connection. */
export interface AwsClients {
  /** A client of this class, as in `client(SQSClient)`. */
  client<Client extends { destroy(): void }>(Class: new (config: AwsConfig) => Client): Client;
  /** Closes all the clients. */
  destroy(): void;
}

/** An emulated AWS account that is ready. `config` is for any client of the AWS SDK. */
export interface AwsConnection extends Connection<AwsConfig, AwsClients>, Restorable {
  /** The region of `config` and `env`. The server answers for all others too. */
  readonly region: string;
}

type AwsAddress = Address<AwsConnection>;

// moto takes any keys, and AWS knows none like these.
const credentials = { accessKeyId: "formulas", secretAccessKey: "formulas" };

const endpointOf = ({ host, port, protocol }: AwsAddress): string => formatUrl("http", { host, port, protocol });
const config = (address: AwsAddress): AwsConfig => sdkConfig(endpointOf(address), address.region, { ...credentials });

async function probe(address: AwsAddress): Promise<void> {
  const { status, body } = await httpCall(endpointOf(address), {
    method: "POST",
    path: "/",
    headers: {
      // The server reads the service from here, and checks no signature.
      Authorization: `AWS4-HMAC-SHA256 Credential=formulas/20260101/${DEFAULT_REGION}/sts/aws4_request, SignedHeaders=host, Signature=0`,
      "Content-Type": "application/x-www-form-urlencoded",
    },
    body: "Action=GetCallerIdentity&Version=2011-06-15",
  });
  if (!body.includes("GetCallerIdentityResult")) throw new Error(`it does not answer as AWS does (status ${status}).`);
}

async function checkpoints(address: AwsAddress, method: string, name: string): Promise<void> {
  const { status, body } = await httpCall(endpointOf(address), { method, path: CHECKPOINTS + name });
  if (status === 204) return;
  throw new Error(
    status === 500
      ? `moto's state is not as we know it: ${body}. Leave \`version\` and \`image\` at their defaults.`
      : "the server was not started by our launcher. Leave `container.entrypoint` at its default.",
  );
}

/** How to talk to moto, wherever it runs. */
export const driver: Driver<AwsConnection> = defineDriver<AwsConnection>({
  name: "aws",
  schemes: ["http", "https"],
  port,
  schemePorts: { http: 80, https: 443 },
  load: async () => {},
  url: (address) => formatUrl("http", { ...address, query: regionQuery(address.region) }),
  parse: ({ query }) => ({ region: regionIn(query) }),
  loginParameters: ["region"],
  config,
  env: (address) => ({
    AWS_ENDPOINT_URL: endpointOf(address),
    AWS_REGION: address.region,
    AWS_DEFAULT_REGION: address.region,
  }),
  // The keys are among these, so that those of an `s3()` in the same stack win.
  fallbackEnv: (address) => sdkEnv(config(address)),
  misleadingEnv,
  probe,
  async connect(address) {
    await probe(address);
    const made: { destroy(): void }[] = [];
    return {
      client(Class) {
        const client = new Class(config(address));
        made.push(client);
        return client;
      },
      destroy() {
        for (const client of made.splice(0)) client.destroy();
      },
    };
  },
  close: async (clients) => clients.destroy(),
  resets: {
    open: (_site, target) => ({
      checkpoint: (name) => checkpoints(target(), "PUT", name).then(() => name),
      restore: (name) => checkpoints(target(), "POST", String(name)),
      discard: (name) => checkpoints(target(), "DELETE", String(name)),
    }),
  },
});
