export type { MailpitConnection, SmtpConfig } from "./connection.ts";
export type { Inbox, MessageFilter } from "./inbox.ts";
export { type MailpitOptions, mailpit } from "./mailpit.ts";
export type { Attachment, Mailbox, Message } from "./messages.ts";
