/** Stores a retained message. */
export function write(client, value) {
  return client.publishAsync("value", value, { retain: true, qos: 1 });
}

/** The retained message, which arrives before the answer to any later request. */
export async function read(client) {
  let value;
  client.on("message", (_topic, payload) => {
    value = payload.toString();
  });
  await client.subscribeAsync("value");
  await client.unsubscribeAsync("value");
  return value;
}
