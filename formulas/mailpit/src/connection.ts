import type { Connection, Restorable } from "@formulas/core";
import type { Address } from "@formulas/core/service";
import type { Inbox } from "./inbox.ts";

/** The options of an SMTP client, as Nodemailer's `createTransport` takes them. */
export interface SmtpConfig {
  readonly host: string;
  readonly port: number;
  readonly secure: false;
}

/** A mail server that is ready. `config` is for sending, and `connect()` gives the inbox in which all mail ends. */
export interface MailpitConnection extends Connection<SmtpConfig, Inbox>, Restorable {
  /** The port of its web interface and API. */
  readonly webPort: number;
}

export type MailpitAddress = Address<MailpitConnection>;
