// The machine's own Chromium, so that no browser is downloaded. With `npx playwright install`, none of this is needed.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const names = ["chromium", "chromium-browser", "google-chrome"];
const onPath = names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));

export const launchOptions = {
  executablePath: process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path)),
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};

/**
 * Chromium drops its open requests whenever a container starts or stops on the machine (ERR_NETWORK_CHANGED). In this
 * repository other tests do that all the time, so Node sends the page's requests for it.
 */
export function sendThroughNode(context) {
  return context.route("**/*", (route) =>
    route
      .fetch()
      .then((response) => route.fulfill({ response }))
      .catch(() => route.abort().catch(() => {})),
  );
}
