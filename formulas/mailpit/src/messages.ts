// Mailpit's API, and its messages in our terms.
import { formatUrl, httpCall } from "@formulas/core/service";

/** A sender or recipient. */
export interface Mailbox {
  /** Empty if the message gives none. */
  readonly name: string;
  readonly address: string;
}

/** A file in a message, attached or inline. */
export interface Attachment {
  readonly filename: string;
  readonly contentType: string;
  readonly content: Buffer;
}

/** A message that the server has taken. */
export interface Message {
  /** Mailpit's id for it. */
  readonly id: string;
  readonly from: Mailbox;
  readonly to: readonly Mailbox[];
  readonly cc: readonly Mailbox[];
  /** All recipients that are in neither `to` nor `cc`. */
  readonly bcc: readonly Mailbox[];
  readonly replyTo: readonly Mailbox[];
  readonly subject: string;
  /** Its plain text, with `\n` for line breaks. Mailpit makes that from the HTML if there is none. */
  readonly text: string;
  /** Its HTML, or `""`. */
  readonly html: string;
  /** The values of each header, under its name in lower case. */
  readonly headers: Readonly<Record<string, readonly string[]>>;
  readonly attachments: readonly Attachment[];
}

/** Where the API is. */
export interface Api {
  readonly host: string;
  readonly webPort: number;
}

type Party = { Name: string; Address: string };
type Part = { PartID: string; FileName: string; ContentType: string };
type Stored = Record<"To" | "Cc" | "Bcc" | "ReplyTo", Party[] | null> &
  Record<"Subject" | "Text" | "HTML", string> &
  Record<"Attachments" | "Inline", Part[]> & { From: Party | null };

const PAGE = 1000;

export const webUrlOf = ({ host, webPort }: Api): string => formatUrl("http", { host, port: webPort });

/** Calls the API at a path below `/api/v1/`. */
export async function call(api: Api, path: string, method = "GET", body?: object): Promise<Buffer> {
  const answer = await httpCall(webUrlOf(api), { method, path: `/api/v1/${path}`, body: JSON.stringify(body) });
  if (answer.status < 300) return answer.body;
  throw new Error(`Mailpit answered ${method} ${path} with ${answer.status}: ${String(answer.body).trim()}`);
}

const json = async <T>(api: Api, path: string): Promise<T> => JSON.parse(String(await call(api, path)));

/** The ids of all messages, the oldest first. */
export async function listIds(api: Api): Promise<string[]> {
  const ids = new Set<string>();
  for (let start = 0; ; start += PAGE) {
    const { messages } = await json<{ messages: { ID: string }[] }>(api, `messages?start=${start}&limit=${PAGE}`);
    for (const { ID } of messages) ids.add(ID);
    if (messages.length < PAGE) return [...ids].reverse();
  }
}

const mailbox = (party: Party | null): Mailbox => ({ name: party?.Name ?? "", address: party?.Address ?? "" });

/** One whole message. */
export async function readMessage(api: Api, id: string): Promise<Message> {
  const stored = await json<Stored>(api, `message/${id}`);
  const headers = await json<Record<string, string[]>>(api, `message/${id}/headers`);
  const attachments: Attachment[] = [];
  for (const { PartID, FileName, ContentType } of [...stored.Attachments, ...stored.Inline]) {
    const content = await call(api, `message/${id}/part/${PartID}`);
    attachments.push({ filename: FileName, contentType: ContentType, content });
  }
  return {
    id,
    from: mailbox(stored.From),
    to: (stored.To ?? []).map(mailbox),
    cc: (stored.Cc ?? []).map(mailbox),
    bcc: (stored.Bcc ?? []).map(mailbox),
    replyTo: (stored.ReplyTo ?? []).map(mailbox),
    subject: stored.Subject,
    text: stored.Text.replaceAll("\r\n", "\n"),
    html: stored.HTML,
    headers: Object.fromEntries(Object.entries(headers).map(([name, values]) => [name.toLowerCase(), values])),
    attachments,
  };
}
