import type { Service, ServiceOptions } from "@formulas/core";
import { defineService } from "@formulas/core/service";
import { version } from "../package.json";
import type { MailpitConnection } from "./connection.ts";
import { driver } from "./driver.ts";
import { image, webPort } from "./image.ts";

/** Options of `mailpit()`. */
export interface MailpitOptions extends ServiceOptions<MailpitConnection> {}

/** A mail server that keeps all it is sent, Mailpit, in a container. `mailpit.attach()` is for one that already runs. */
export const mailpit: Service<MailpitConnection, MailpitOptions> = defineService({
  name: "mailpit",
  packageVersion: version,
  driver,
  image,
  login: (_options, container) => ({ webPort: container.port(webPort) }),
  data: { path: "/data" },
  container: ({ args }) => ({
    command: args,
    env: {
      MP_DATABASE: "/data/mailpit.db",
      MP_DISABLE_VERSION_CHECK: "true",
      // By default it deletes all but the last 500.
      MP_MAX_MESSAGES: "0",
      MP_SMTP_AUTH_ACCEPT_ANY: "true",
      MP_SMTP_AUTH_ALLOW_INSECURE: "true",
      MP_SMTP_DISABLE_RDNS: "true",
    },
  }),
});
