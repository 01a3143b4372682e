import { defineDriver, formatUrl, loadClient } from "@formulas/core/service";
import { apiOf, endpointOf } from "./api.ts";
import { type AzuriteAddress, type AzuriteConnection, developmentAccount } from "./connection.ts";
import { otherPorts, port } from "./image.ts";
import { resets } from "./resets/account.ts";
import { openRunner } from "./seeds.ts";

function connectionString(address: AzuriteAddress): string {
  return [
    `DefaultEndpointsProtocol=${address.protocol === "https:" ? "https" : "http"}`,
    `AccountName=${address.account}`,
    `AccountKey=${address.accountKey}`,
    `BlobEndpoint=${endpointOf(address, "blob")}`,
    `QueueEndpoint=${endpointOf(address, "queue")}`,
    `TableEndpoint=${endpointOf(address, "table")}`,
  ].join(";");
}

function url(address: AzuriteAddress): string {
  const { account, accountKey } = address;
  const login = accountKey !== developmentAccount.accountKey && { username: account, password: accountKey };
  const moved = (field: keyof typeof otherPorts) =>
    address[field] === otherPorts[field] ? undefined : `${address[field]}`;
  const query = { queuePort: moved("queuePort"), tablePort: moved("tablePort") };
  return formatUrl("http", { ...address, ...login, path: account, query });
}

const probe = (address: AzuriteAddress): Promise<unknown> =>
  apiOf(address, "blob")("GET", { query: { comp: "list", maxresults: "1" } });

/** How to talk to Azurite, wherever it runs. */
export const driver = defineDriver<AzuriteConnection>({
  name: "azurite",
  schemes: ["http", "https"],
  port,
  otherPorts,
  schemePorts: { http: 80, https: 443 },
  load: async () => {},
  url,
  parse: ({ username, password, path, query }) => ({
    account: path.replace(/\/$/, "") || username || developmentAccount.account,
    accountKey: password || developmentAccount.accountKey,
    queuePort: Number(query.get("queuePort") ?? otherPorts.queuePort),
    tablePort: Number(query.get("tablePort") ?? otherPorts.tablePort),
  }),
  loginParameters: Object.keys(otherPorts),
  config: (address) => ({ connectionString: connectionString(address) }),
  // Not the account's name by itself, from which an app would make a URL at Azure.
  env: (address) => ({
    AZURE_STORAGE_CONNECTION_STRING: connectionString(address),
    AzureWebJobsStorage: connectionString(address),
  }),
  // DefaultAzureCredential then tries neither a managed identity nor the logins of developers' tools.
  fallbackEnv: () => ({ AZURE_TOKEN_CREDENTIALS: "EnvironmentCredential" }),
  misleadingEnv: [
    /^AZURE_(CLIENT_(SECRET|CERTIFICATE_\w+)|PASSWORD|FEDERATED_TOKEN_FILE|STORAGE_(ACCOUNT\w*|(ACCESS_)?KEY|SAS_TOKEN))=/,
    /^AzureWebJobsStorage__/i,
    /\bAccountName=.*\bAccountKey=|\bUseDevelopmentStorage=|\.(blob|queue|table|dfs)\.core\.(windows\.net|chinacloudapi\.cn|usgovcloudapi\.net)/i,
  ],
  probe,
  async connect(address) {
    const { BlobServiceClient } = await loadClient("@azure/storage-blob", () => import("@azure/storage-blob"));
    await probe(address);
    return BlobServiceClient.fromConnectionString(connectionString(address));
  },
  close: async () => {},
  isRefusal: (error) => (error as { status?: number }).status === 403,
  scripts: { extensions: ["*"], open: async ({ address }) => openRunner(address) },
  resets,
});
