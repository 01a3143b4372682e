import type { Service, ServiceOptions } from "@formulas/core";
import { defineService, rule } from "@formulas/core/service";
import { version } from "../package.json";
import { type AwsConnection, driver } from "./driver.ts";
import { image } from "./image.ts";
import { launcher } from "./launcher.ts";
import { DEFAULT_REGION } from "./sdk.ts";

/** Options of `aws()`. */
export interface AwsOptions extends ServiceOptions<AwsConnection> {
  /** The region that clients are given. Default: `"us-east-1"`. */
  readonly region?: string;
}

const launcherPath = "/formulas/launcher.py";

/** An AWS emulator, moto, in a container. `aws.attach()` is for one that already runs. */
export const aws: Service<AwsConnection, AwsOptions> = defineService({
  name: "aws",
  packageVersion: version,
  driver,
  image,
  majors: { from: 5 },
  defaults: { region: DEFAULT_REGION },
  options: { region: rule.text('a region like "eu-west-1"', /^[a-z]+(-[a-z]+)+-\d+$/) },
  login: ({ region }) => ({ region }),
  container: ({ args = [] }) => ({
    entrypoint: ["python3", launcherPath],
    command: ["-H", "0.0.0.0", ...args],
    files: [{ target: launcherPath, content: launcher }],
  }),
});
