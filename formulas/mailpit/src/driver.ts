import { defineDriver, formatUrl, httpCall } from "@formulas/core/service";
import type { MailpitConnection } from "./connection.ts";
import { port, webPort } from "./image.ts";
import { openInbox } from "./inbox.ts";
import { webUrlOf } from "./messages.ts";
import { resets } from "./resets.ts";
import { converse } from "./smtp.ts";

/** The server takes any login, or none. This one is there to replace a real one. */
const ANY = "formulas";

/** How to talk to Mailpit, wherever it runs. */
export const driver = defineDriver<MailpitConnection>({
  name: "mailpit",
  schemes: ["smtp"],
  port,
  otherPorts: { webPort },
  load: async () => {},
  url: (address) =>
    formatUrl("smtp", {
      ...address,
      query: { webPort: address.webPort === webPort ? undefined : `${address.webPort}` },
    }),
  parse: ({ query }) => ({ webPort: Number(query.get("webPort") ?? webPort) }),
  loginParameters: ["webPort"],
  config: ({ host, port }) => ({ host, port, secure: false }),
  env: (address, url) => ({
    SMTP_URL: url,
    SMTP_HOST: address.host,
    SMTP_PORT: String(address.port),
    MAILPIT_WEB_URL: webUrlOf(address),
  }),
  fallbackEnv: () => ({ SMTP_USER: ANY, SMTP_USERNAME: ANY, SMTP_PASS: ANY, SMTP_PASSWORD: ANY }),
  misleadingEnv: [/^\w+=smtps?:\/\//i, /^(SMTP_(SECURE|SERVER)|(SMTP|E?MAIL|MAILER)_(SMTP_|SERVER_)?(HOST|PORT))=/],
  async connect(address) {
    await converse(address.host, address.port, []);
    // Any answer will do: someone else's server may want a password for its API, and still take mail.
    await httpCall(webUrlOf(address), { path: "/readyz" });
    return openInbox(address);
  },
  close: async () => {},
  resets,
});
