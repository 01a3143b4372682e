import type { Resets } from "@formulas/core/service";
import type { MailpitAddress, MailpitConnection } from "./connection.ts";
import { call, listIds, readMessage } from "./messages.ts";
import { converse } from "./smtp.ts";

/** A message, with the commands that deliver it again. */
interface Saved {
  readonly id: string;
  readonly delivery: readonly (string | Buffer)[];
}

async function save(address: MailpitAddress, id: string): Promise<Saved> {
  const { from, to, cc, bcc, headers } = await readMessage(address, id);
  const raw = (await call(address, `message/${id}/raw`)).toString("latin1");
  // The server adds these headers at each delivery.
  const sent = raw.replace(/^Received: .*\r\n(\s.*\r\n)*/m, "").replace(/^Return-Path: .*\r\n/m, "");
  const data = `${sent.replace(/(?<=^|\n)\./g, "..").replace(/(?<!\r\n)$/, "\r\n")}.`;
  const recipients = [...to, ...cc, ...bcc].map((one) => `RCPT TO:<${one.address}>`);
  const sender = headers["return-path"]?.[0] ?? `<${from.address}>`;
  return { id, delivery: [`MAIL FROM:${sender}`, ...recipients, "DATA", Buffer.from(data, "latin1")] };
}

/** Deletes later messages. If a saved one is gone, all are delivered again, which keeps their order. */
export const resets: Resets<MailpitConnection, unknown, readonly Saved[]> = {
  open: (_site, target) => ({
    async checkpoint() {
      const saved: Saved[] = [];
      for (const id of await listIds(target())) saved.push(await save(target(), id));
      return saved;
    },
    async restore(saved = []) {
      const address = target();
      const present = await listIds(address);
      const isWhole = saved.every(({ id }) => present.includes(id));
      const IDs = present.filter((id) => !isWhole || !saved.some((one) => one.id === id));
      if (IDs.length > 0) await call(address, "messages", "DELETE", { IDs });
      if (isWhole) return;
      await converse(address.host, address.port, ["HELO formulas", ...saved.flatMap(({ delivery }) => delivery)]);
    },
  }),
};
