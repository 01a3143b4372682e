// `npm run api`: writes the report of each package's public API. A test fails when the code differs from it.
import { build, heading, install } from "./workspace.js";

if ((await install()) && (await build())) {
  heading("Writing docs/api/");
  const { writeReports } = await import("../packaging/api-report.js");
  writeReports();
} else {
  process.exitCode = 1;
}
