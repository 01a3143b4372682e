// Orders live in Postgres, Redis ranks the products, and RabbitMQ tells the warehouse. Nothing here knows of Formulas.
import amqp from "amqplib";
import { Redis } from "ioredis";
import pg from "pg";

export interface Order {
  readonly id: number;
  readonly sku: string;
  readonly quantity: number;
  readonly cents: number;
  readonly status: "placed" | "shipped";
}

/** Connects to the servers that `DATABASE_URL`, `REDIS_URL` and `AMQP_URL` name. */
export async function openShop(env: Readonly<Record<string, string | undefined>>) {
  const { DATABASE_URL, REDIS_URL, AMQP_URL } = env;
  if (!DATABASE_URL || !REDIS_URL || !AMQP_URL) throw new Error("Set DATABASE_URL, REDIS_URL and AMQP_URL.");
  const broker = await amqp.connect(AMQP_URL);
  const channel = await broker.createConfirmChannel();
  const db = new pg.Client(DATABASE_URL);
  await db.connect();
  const cache = new Redis(REDIS_URL);

  return {
    /** Takes the goods out of stock and announces the order. */
    async placeOrder(sku: string, quantity: number): Promise<Order> {
      const { rows } = await db.query<Order>(
        `with taken as (update products set stock = stock - $2 where sku = $1 and stock >= $2 returning cents)
         insert into orders (sku, quantity, cents) select $1, $2, cents * $2 from taken returning *`,
        [sku, quantity],
      );
      const [order] = rows;
      if (!order) throw new Error(`Not enough of ${sku} in stock.`);
      await cache.zincrby("sold", quantity, sku);
      channel.publish("orders", "order.placed", Buffer.from(String(order.id)), { persistent: true });
      await channel.waitForConfirms();
      return order;
    },

    /** Ships the order that has waited longest, if one waits. */
    async shipNext(): Promise<Order | undefined> {
      const message = await channel.get("shipping");
      if (!message) return undefined;
      const { rows } = await db.query<Order>("update orders set status = 'shipped' where id = $1 returning *", [
        message.content.toString(),
      ]);
      channel.ack(message);
      return rows[0];
    },

    /** The three products that have sold most. */
    bestSellers: (): Promise<string[]> => cache.zrevrange("sold", 0, 2),

    async close(): Promise<void> {
      await channel.close();
      await Promise.all([broker.close(), db.end(), cache.quit()]);
    },
  };
}
