// npm run new-formula <name> [image] [port]
import { scaffold } from "./scaffold.js";

const usage =
  "Usage: npm run new-formula <name> [image] [port]\nFor example: npm run new-formula nats nats:2.14.5 4222";
const args = process.argv.slice(2);
const [name, image, port] = args;

if (name === "--help" || name === "-h") {
  console.log(usage);
} else if (name === undefined || args.length > 3) {
  console.error(usage);
  process.exitCode = 2;
} else {
  try {
    const written = scaffold(process.cwd(), { name, image, port });
    const steps = [
      ...(image && port ? [] : [`Fill in the image and the port in formulas/${name}/src/image.ts.`]),
      `Run its tests: npm test -- formulas/${name}`,
      `Put the server's own client library in formulas/${name}/src/driver.ts. CONTRIBUTING.md walks through it.`,
      "Before you commit, run `node tools/packaging/root-dependencies.js` and `npm run api`.",
    ];
    console.log(written.map((path) => `Wrote ${path}`).join("\n"));
    console.log(`\nNext:\n${steps.map((step, index) => `${index + 1}. ${step}`).join("\n")}`);
  } catch (error) {
    console.error(/** @type {Error} */ (error).message);
    process.exitCode = 1;
  }
}
