import { imageOf, stopwatch } from "../measure.js";

/**
 * Times a start from before its import to the first answer.
 * @param {() => Promise<{ url: string, stop(): Promise<unknown> }>} start
 * @param {(url: string) => Promise<() => unknown>} ask Makes the first call, and gives the function that closes its client.
 */
async function toFirstAnswer(start, ask) {
  const elapsed = stopwatch();
  const server = await start();
  const close = await ask(server.url);
  const figures = { start: elapsed() };
  await close();
  await server.stop();
  return figures;
}

/** @param {string} url */
async function askRedis(url) {
  const client = new (await import("ioredis")).Redis(url);
  await client.ping();
  return () => client.quit();
}

/** @param {string} url */
async function askRabbit(url) {
  const client = await (await import("amqplib")).connect(url);
  await (await client.createChannel()).assertQueue("first", { durable: true });
  return () => client.close();
}

export const oursRedis = () => toFirstAnswer(async () => (await import("@formulas/redis")).redis().start(), askRedis);
export const oursRabbit = () =>
  toFirstAnswer(async () => (await import("@formulas/rabbitmq")).rabbitmq().start(), askRabbit);

export const peerRedis = () =>
  toFirstAnswer(async () => {
    const server = await new (await import("@testcontainers/redis")).RedisContainer(imageOf("redis")).start();
    return { url: server.getConnectionUrl(), stop: () => server.stop() };
  }, askRedis);

export const peerRabbit = () =>
  toFirstAnswer(async () => {
    const server = await new (await import("@testcontainers/rabbitmq")).RabbitMQContainer(imageOf("rabbitmq")).start();
    return { url: server.getAmqpUrl(), stop: () => server.stop() };
  }, askRabbit);
