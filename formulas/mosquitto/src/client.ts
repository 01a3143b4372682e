import type { Address } from "@formulas/core/service";
import type { IClientOptions, MqttClient } from "mqtt";
import type { MosquittoConnection } from "./driver.ts";

/** Loads `mqtt`, which importing the formula must not do. */
export const load = (): Promise<typeof import("mqtt")> => import("mqtt");

/** The library's options for an address. */
export function config({ host, port, username, password, protocol }: Address<MosquittoConnection>): IClientOptions {
  return { protocol: protocol === "mqtts:" ? "mqtts" : "mqtt", host, port, ...(username && { username, password }) };
}

/** Opens a client that is logged in and never reconnects, or rejects. */
export async function connect(address: Address<MosquittoConnection>, options?: IClientOptions): Promise<MqttClient> {
  const client = (await load()).connect({ ...config(address), ...options, reconnectPeriod: 0 });
  return new Promise((resolve, reject) => {
    client.once("connect", () => resolve(client));
    // It stays, since an error that nobody hears would end the process.
    client.on("error", reject);
    client.once("close", () => {
      reject(new Error("the connection was closed"));
      // Calls would otherwise queue for a reconnection that never comes. The flag makes later ones reject.
      void client.endAsync(true).then(() => Object.assign(client, { disconnecting: true }));
    });
  });
}

/** Closes a client. A goodbye waits for acknowledgements, so there is none for a broker that has gone. */
export function close(client: MqttClient): Promise<void> {
  return client.endAsync(!client.connected);
}
