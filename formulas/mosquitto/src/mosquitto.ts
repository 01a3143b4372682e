import { createHash, pbkdf2Sync } from "node:crypto";
import type { Service, ServiceOptions } from "@formulas/core";
import { defineService, rule } from "@formulas/core/service";
import { version } from "../package.json";
import { driver, type MosquittoConnection } from "./driver.ts";
import { image, port } from "./image.ts";

/** Options of `mosquitto()`. */
export interface MosquittoOptions extends ServiceOptions<MosquittoConnection> {}

const defaults = { username: "test" };
const [configFile, passwordFile, dataPath] = ["/etc/formulas.conf", "/etc/formulas.passwords", "/mosquitto/data"];
const BROKER_UID = 1883;

/** A line as `mosquitto_passwd` writes it. The salt is not random, so that equal formulas can share a broker. */
function passwordLine(username: string, password: string): string {
  const salt = createHash("sha256").update(username).digest().subarray(0, 12);
  const hash = pbkdf2Sync(password, salt, 101, 64, "sha512");
  return `${username}:$7$101$${salt.toString("base64")}$${hash.toString("base64")}\n`;
}

/** A Mosquitto broker in a container. `mosquitto.attach()` is for any MQTT broker that already runs. */
export const mosquitto: Service<MosquittoConnection, MosquittoOptions> = defineService({
  name: "mosquitto",
  packageVersion: version,
  driver,
  image,
  defaults,
  options: { username: rule.text("a name without spaces, a colon or a leading #", /^(?!#)[^\s:\p{Cc}]+$/u) },
  login: ({ username, password }) => ({ username, password }),
  data: { path: dataPath, unused: ["/mosquitto/log"] },

  container({ username, password, storage, args = [] }) {
    const config = [`listener ${port}`, `password_file ${passwordFile}`, "set_tcp_nodelay true"];
    if (storage === "disk") config.push("persistence true", `persistence_location ${dataPath}/`);
    return {
      command: ["mosquitto", "-c", configFile, ...args],
      // The broker ignores these. They are for attach().
      env: { MQTT_USERNAME: username, MQTT_PASSWORD: password },
      files: [
        { target: configFile, content: `${config.join("\n")}\n` },
        // The broker reads it after it has dropped root.
        {
          target: passwordFile,
          content: passwordLine(username, password),
          mode: 0o600,
          uid: BROKER_UID,
          gid: BROKER_UID,
        },
      ],
    };
  },

  fromContainer: ({ env }) => ({ username: env.MQTT_USERNAME ?? "", password: env.MQTT_PASSWORD ?? "" }),
});
