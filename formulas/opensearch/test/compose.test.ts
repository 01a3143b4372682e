import { expect, test } from "vitest";
import { launch, project } from "../../../packages/runner/test/project.ts";
import { describeUnless } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";
import { absent } from "./image.ts";

const services = {
  search: {
    image,
    environment: [
      "discovery.type=single-node",
      "DISABLE_SECURITY_PLUGIN=true",
      "OPENSEARCH_JAVA_OPTS=-Xms512m -Xmx512m",
    ],
  },
  // Only its settings matter, so it runs no server.
  secured: { image, entrypoint: ["sleep", "600"], stop_signal: "SIGKILL" },
};

const app = `
  const { OPENSEARCH_URL, OPENSEARCH_HOST } = process.env;
  const { version } = await (await fetch(OPENSEARCH_URL)).json();
  console.log("found", version.distribution, OPENSEARCH_HOST);`;

describeUnless(absent, "a compose file", () => {
  test("gives `formulas run` the variables of the node whose security is off", { timeout: 600_000 }, async () => {
    const files = { "compose.yaml": JSON.stringify({ services }), "app.js": app };
    const root = project(files, ["cli", "compose", "opensearch"]);
    const command = [process.execPath, "node_modules/@formulas/cli/bin/formulas.js", "run", "--", process.execPath];
    const env = { OPENSEARCH_HOST: "inherited", FORMULAS_TIMEOUT: "300000", DEBUG: "" };
    const { code, output } = await launch([...command, "app.js"], root, env).ended;
    expect(code, output).toBe(0);
    expect(output).toContain("found opensearch undefined");
    expect(output).toContain('"secured" gets no connection: its security plug-in is on');
  });
});
