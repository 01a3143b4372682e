import type { Connection } from "@formulas/core";
import { type Address, defineDriver, formatUrl } from "@formulas/core/service";
import type { IClientOptions, MqttClient } from "mqtt";
import { port } from "./image.ts";

/** A Mosquitto broker that is ready. `config` is for `connect` of the `mqtt` package, and `connect()` gives its client. */
export interface MosquittoConnection extends Connection<IClientOptions, MqttClient> {
  /** The user to log in as. */
  readonly username: string;
  /** That user's password. */
  readonly password: string;
}

const load = () => import("mqtt");

function config({ host, port, username, password, protocol }: Address<MosquittoConnection>): IClientOptions {
  return { protocol: protocol === "mqtts:" ? "mqtts" : "mqtt", host, port, ...(username && { username, password }) };
}

/** How to talk to an MQTT broker, wherever it runs. */
export const driver = defineDriver<MosquittoConnection>({
  name: "mosquitto",
  schemes: ["mqtt", "mqtts"],
  port,
  schemePorts: { mqtts: 8883 },
  load,
  url: (address) => formatUrl("mqtt", address),
  parse: ({ username, password }) => ({ username, password }),
  config,
  env: ({ username, password }, url) => ({ MQTT_URL: url, MQTT_USERNAME: username, MQTT_PASSWORD: password }),

  async connect(address) {
    const client = (await load()).connect({ ...config(address), reconnectPeriod: 0 });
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
  },

  // A goodbye waits for acknowledgements, which a broker that has gone never sends.
  close: (client) => client.endAsync(!client.connected),
  isRefusal: (error) => /Connection refused: (Not authorized|Bad username)/.test(String(error)),
});
