import type { Connection, Restorable } from "@formulas/core";
import { type Driver, defineDriver, formatUrl } from "@formulas/core/service";
import type { IClientOptions, MqttClient } from "mqtt";
import { close, config, connect, load } from "./client.ts";
import { port } from "./image.ts";
import { resets } from "./resets.ts";

/** A Mosquitto broker that is ready. `config` is for `connect` of the `mqtt` package, and `connect()` gives its client. */
export interface MosquittoConnection extends Connection<IClientOptions, MqttClient>, Restorable {
  /** The user to log in as. */
  readonly username: string;
  /** That user's password. */
  readonly password: string;
}

/** How to talk to an MQTT broker, wherever it runs. */
export const driver: Driver<MosquittoConnection> = defineDriver<MosquittoConnection>({
  name: "mosquitto",
  schemes: ["mqtt", "mqtts"],
  port,
  schemePorts: { mqtts: 8883 },
  load,
  url: (address) => formatUrl("mqtt", address),
  parse: ({ username, password }) => ({ username, password }),
  config,
  env: ({ username, password }, url) => ({ MQTT_URL: url, MQTT_USERNAME: username, MQTT_PASSWORD: password }),
  connect,
  close,
  isRefusal: (error) => /Connection refused: (Not authorized|Bad username)/.test(String(error)),
  resets,
});
