import { readXml } from "@formulas/core/service";
import { type Api, type Headers, listAll, metadataOf } from "../api.ts";

/** The queues, by their names. */
export type Queues = ReadonlyMap<string, { readonly headers: Headers; readonly messages: readonly string[] }>;

const MOST_PEEKED = 32;

const listQueues = (api: Api) => listAll(api, "Queue", { query: { include: "metadata" } });

export async function saveQueues(api: Api): Promise<Queues> {
  const queues = new Map();
  for (const queue of await listQueues(api)) {
    const path = queue.textOf("Name");
    const count = (await api("GET", { path, query: { comp: "metadata" } })).header("x-ms-approximate-messages-count");
    const query = { peekonly: "true", numofmessages: String(MOST_PEEKED) };
    const peeked = readXml((await api("GET", { path: `${path}/messages`, query })).body).all("MessageText");
    if (peeked.length < Number(count)) {
      const limit = `only ${MOST_PEEKED} of a queue can be saved, and none that is invisible`;
      throw new Error(`the queue "${path}" holds ${count} messages, but ${limit}. Send them in the test.`);
    }
    queues.set(path, { headers: metadataOf(queue), messages: peeked.map(({ text }) => text) });
  }
  return queues;
}

/** A queue that stays is emptied and not made anew, as a worker may be polling it. */
export async function restoreQueues(api: Api, wanted: Queues): Promise<void> {
  const present = (await listQueues(api)).map((queue) => queue.textOf("Name"));
  for (const path of present) await api("DELETE", { path: wanted.has(path) ? `${path}/messages` : path });
  for (const [path, { headers, messages }] of wanted) {
    await api("PUT", { path, headers, query: present.includes(path) ? { comp: "metadata" } : {} });
    for (const message of messages) {
      const text = message.replace(/[<>&\r]/g, (char) => `&#${char.charCodeAt(0)};`);
      const body = `<QueueMessage><MessageText>${text}</MessageText></QueueMessage>`;
      await api("POST", { path: `${path}/messages`, headers: { "content-type": "application/xml" }, body });
    }
  }
}
