import type { Connection, Forkable, Restorable } from "@formulas/core";
import type { Address, Site } from "@formulas/core/service";
import type { ChannelModel, Options } from "amqplib";

/** A RabbitMQ virtual host that is ready for use. `config` is for amqplib's `connect`, and `connect()` calls that. */
export interface RabbitmqConnection extends Connection<Options.Connect, ChannelModel>, Forkable, Restorable {
  /** The user to log in as. On a server that we started, it is an administrator. */
  readonly username: string;
  /** That user's password. */
  readonly password: string;
  /** The name of the virtual host. */
  readonly vhost: string;
  /** With `management: true`, the address of the web interface and the HTTP API, such as `http://127.0.0.1:49153`. */
  readonly managementUrl?: string;
}

export type RabbitmqAddress = Address<RabbitmqConnection>;
export type RabbitmqSite = Site<RabbitmqConnection>;
