import { conformance } from "@formulas/core/conformance";
import { mailpit } from "@formulas/mailpit";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const checks = conformance(mailpit, {
  async write(inbox, Subject) {
    const body = JSON.stringify({ From: { Email: "a@example.test" }, To: [{ Email: "b@example.test" }], Subject });
    await fetch(`${inbox.url}/api/v1/send`, { method: "POST", body });
  },
  read: async (inbox) => (await inbox.messages()).at(-1)?.subject,
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
