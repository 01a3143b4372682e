// No test reaches a real account. Every endpoint that a developer's machine may name is a mock on the loopback here.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { image as moto } from "../../../formulas/aws/src/image.ts";
import { image as azurite } from "../../../formulas/azurite/src/image.ts";
import { image as mailpit } from "../../../formulas/mailpit/src/image.ts";
import { image as seaweedfs } from "../../../formulas/s3/src/image.ts";
import { image as vault } from "../../../formulas/vault/src/image.ts";
import { describeUnless, folder, missing } from "../../testing/index.ts";
import { examples, runExample } from "./run-example.ts";

const uploads = join(examples, "uploads");
const caller = join(import.meta.dirname, "fixtures/aws-caller.mjs");
const command = join(examples, "../packages/cli/bin/formulas.js");

/** The variables of a machine that is logged in to AWS in every way, and what the mock behind them has been asked. */
async function loggedInMachine() {
  const asked = [];
  const mock = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(404).end();
  });
  mock.on("clientError", (_, socket) => asked.push("not HTTP") && socket.destroy());
  await once(mock.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void mock.close());
  const place = `127.0.0.1:${mock.address().port}`;
  const url = `http://${place}`;
  const home = folder({
    config: `[default]\nendpoint_url = ${url}/profile\n[profile work]\nendpoint_url = ${url}/profile\n`,
    credentials: ["default", "work"]
      .map((name) => `[${name}]\naws_access_key_id = a\naws_secret_access_key = b\n`)
      .join(""),
    token: "made-up",
  });
  const least = {
    AWS_REGION: "eu-west-1",
    AWS_ACCESS_KEY_ID: "made-up",
    AWS_SECRET_ACCESS_KEY: "made-up",
    AWS_CONFIG_FILE: join(home, "none"),
    AWS_SHARED_CREDENTIALS_FILE: join(home, "none"),
    AWS_ENDPOINT_URL: `${url}/any`,
    AWS_ENDPOINT_URL_S3: `${url}/s3`,
    AWS_ENDPOINT_URL_SQS: `${url}/sqs`,
    AWS_EC2_METADATA_SERVICE_ENDPOINT: url,
    AWS_EC2_METADATA_DISABLED: "",
  };
  const all = {
    ...least,
    AWS_PROFILE: "work",
    AWS_SESSION_TOKEN: "made-up",
    AWS_CONFIG_FILE: join(home, "config"),
    AWS_SHARED_CREDENTIALS_FILE: join(home, "credentials"),
    AWS_CONTAINER_CREDENTIALS_FULL_URI: `${url}/container`,
    AWS_WEB_IDENTITY_TOKEN_FILE: join(home, "token"),
    AWS_ROLE_ARN: "arn:aws:iam::123456789012:role/made-up",
    AWS_ENDPOINT_URL_STS: `${url}/sts`,
    AWS_DEFAULTS_MODE: "auto",
    SMTP_URL: `smtp://${place}`,
    MAILER_DSN: `smtp://${place}`,
  };
  return { asked, least, all };
}

async function node(args, env, cwd = uploads) {
  const others = Object.entries(process.env).filter(([name]) => !name.startsWith("AWS_"));
  const options = { cwd, env: { ...Object.fromEntries(others), ...env } };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, options);
  return { outcomes: JSON.parse(stdout), stderr };
}

test("left alone, an app calls the inherited endpoints and asks for metadata", async () => {
  const { asked, least } = await loggedInMachine();
  await node([caller], least);
  expect(asked.join(" ")).toMatch(/\/s3.* \/sqs.* \/latest\//);
});

describeUnless(missing(azurite, vault), "a compose file with Azurite and Vault", () => {
  test("gives `formulas run` their variables, with all of Azurite's ports", { tags: "slow" }, async () => {
    const hosts = ["blob", "queue", "table"].map((service) => `--${service}Host 0.0.0.0`).join(" ");
    const services = {
      storage: { image: azurite, command: `azurite --disableTelemetry ${hosts}` },
      secrets: { image: vault, environment: { VAULT_DEV_ROOT_TOKEN_ID: "dev-token" } },
    };
    const script = `
      const { VAULT_ADDR, VAULT_TOKEN, VAULT_AGENT_ADDR, AZURE_STORAGE_CONNECTION_STRING: text } = process.env;
      const asked = await fetch(VAULT_ADDR + "/v1/sys/mounts", { headers: { "X-Vault-Token": VAULT_TOKEN } });
      const queues = await fetch(/QueueEndpoint=([^;]+)/.exec(text)[1] + "?comp=list");
      console.log(JSON.stringify([asked.status, VAULT_AGENT_ADDR, queues.headers.get("server")]));`;
    const file = join(folder({ "compose.yaml": JSON.stringify({ services }) }), "compose.yaml");
    const project = folder();
    mkdirSync(join(project, "node_modules/@formulas"), { recursive: true });
    for (const home of ["packages/compose", "formulas/azurite", "formulas/vault"])
      symlinkSync(join(examples, "..", home), join(project, "node_modules/@formulas", basename(home)), "junction");
    const program = [process.execPath, "--input-type=module", "--eval", script];
    const { outcomes } = await node(
      [command, "run", "--config", file, "--", ...program],
      { VAULT_AGENT_ADDR: "inherited" },
      project,
    );
    expect(outcomes).toEqual([200, null, expect.stringMatching(/^Azurite-Queue/)]);
  });
});

describeUnless(missing(moto, mailpit, seaweedfs), "on a machine that is logged in to AWS", () => {
  test("the uploads app passes under Vitest, with clean data for each test", async () => {
    const { asked, all } = await loggedInMachine();
    const { code, output } = await runExample("uploads", { args: ["--testTimeout=120000"], env: all });
    expect(code, output).toBe(0);
    expect(output).toMatch(/Tests +3 passed \(3\)/);
    expect(asked).toEqual([]);
  });

  test("`formulas run` leads an app to the services of a compose file", { tags: "slow" }, async () => {
    const { asked, all } = await loggedInMachine();
    const environment = { AWS_ACCESS_KEY_ID: "dev", AWS_SECRET_ACCESS_KEY: "dev-secret" };
    const services = {
      cloud: { image: moto },
      files: { image: seaweedfs, command: "server -s3 -master.peers=none -master.telemetry=false", environment },
      mail: { image: mailpit, environment: { MP_DISABLE_VERSION_CHECK: "true" } },
      master: { image: seaweedfs, command: "master -peers=none -telemetry=false" },
    };
    const file = join(folder({ "compose.yaml": JSON.stringify({ services }) }), "compose.yaml");
    const { outcomes, stderr } = await node([command, "run", "--config", file, "--", process.execPath, caller], all);
    expect(outcomes).toEqual({ s3: "answered", sqs: "answered", withoutKeys: "CredentialsProviderError" });
    expect(stderr).toMatch(/unsetting .*AWS_PROFILE.*MAILER_DSN/);
    expect(stderr).toContain('"master" gets no connection');
    expect(asked).toEqual([]);
  });
});
