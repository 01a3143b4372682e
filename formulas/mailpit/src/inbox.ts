import { FormulaError } from "@formulas/core";
import { rule, sleep } from "@formulas/core/service";
import { readOptions } from "@formulas/core/toolkit";
import { type Api, listIds, type Mailbox, type Message, readMessage, webUrlOf } from "./messages.ts";

/** Which messages are meant: those that fit all fields, or for which a function is true. */
export type MessageFilter =
  | {
      /** The whole address of a recipient, also in `cc` or `bcc`, in any case. Or a pattern for it. */
      readonly to?: string | RegExp;
      /** The same for the sender. */
      readonly from?: string | RegExp;
      /** A part of the subject, or a pattern. */
      readonly subject?: string | RegExp;
      /** A part of the plain text, or a pattern. */
      readonly text?: string | RegExp;
    }
  | ((message: Message) => boolean);

/** All the mail that the server has taken. None is passed on. */
export interface Inbox {
  /** The address of Mailpit's web interface. */
  readonly url: string;
  /** The messages that are there now, the oldest first. */
  messages(filter?: MessageFilter): Promise<Message[]>;
  /** The oldest message that fits, as soon as there is one. `timeout` is in ms, and 4,000 by default. */
  waitFor(filter?: MessageFilter, options?: { readonly timeout?: number }): Promise<Message>;
}

/** Below the 5 s that runners give a test, so that the failure is ours and lists what did arrive. */
const PATIENCE = 4000;
const POLL = 20;
const LISTED = 10;

// A pattern of a test runner's realm is no instance of ours.
const isPattern = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object RegExp]";
const wanted = rule.either(rule.text(), rule.instance("a RegExp", isPattern));
const filterRules = { to: wanted, from: wanted, subject: wanted, text: wanted };

function matcher(caller: string, filter: MessageFilter = {}): (message: Message) => boolean {
  if (typeof filter === "function") return filter;
  const { to, from, subject, text } = readOptions(caller, filterRules, filter);
  const holds = (whole: string, part: string | RegExp | undefined): boolean =>
    typeof part === "object" ? whole.search(part) >= 0 : whole.includes(part ?? "");
  const names = (all: readonly Mailbox[], one: string | RegExp | undefined): boolean =>
    one === undefined ||
    all.some(({ address }) =>
      typeof one === "string" ? address.toLowerCase() === one.toLowerCase() : holds(address, one),
    );
  return (message) =>
    names([...message.to, ...message.cc, ...message.bcc], to) &&
    names([message.from], from) &&
    holds(message.subject, subject) &&
    holds(message.text, text);
}

function summary(messages: readonly Message[]): string {
  if (messages.length === 0) return "The inbox is empty.";
  const lines = messages
    .slice(-LISTED)
    .map(({ to, subject }) => `  to ${to.map(({ address }) => address).join(", ")}: ${subject}`);
  return [`The inbox holds ${messages.length}:`, ...lines].join("\n");
}

/** The inbox of a server. */
export function openInbox(api: Api): Inbox {
  let known = new Map<string, Message>();

  async function all(): Promise<Message[]> {
    const present = new Map<string, Message>();
    for (const id of await listIds(api)) present.set(id, known.get(id) ?? (await readMessage(api, id)));
    known = present;
    return [...present.values()];
  }

  return {
    url: webUrlOf(api),
    async messages(filter) {
      const fits = matcher("inbox.messages", filter);
      return (await all()).filter((message) => fits(message));
    },
    async waitFor(filter, options = {}) {
      const fits = matcher("inbox.waitFor", filter);
      const { timeout = PATIENCE } = readOptions("inbox.waitFor", { timeout: rule.integer() }, options);
      const deadline = process.uptime() + timeout / 1000;
      for (;;) {
        const isLast = process.uptime() >= deadline;
        const messages = await all();
        const found = messages.find((message) => fits(message));
        if (found) return found;
        if (isLast)
          throw new FormulaError("WAIT_TIMEOUT", `No such message came in ${timeout} ms. ${summary(messages)}`);
        await sleep(POLL);
      }
    },
  };
}
