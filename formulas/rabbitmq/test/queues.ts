/** The contents of a queue, which is emptied. */
export async function drain(connection, queue) {
  return (await messagesIn(connection, queue)).map(({ content }) => content.toString());
}

/** The messages of a queue, which is emptied. */
export async function messagesIn(connection, queue) {
  const channel = await (await connection.connect()).createChannel();
  const messages = [];
  for (;;) {
    const message = await channel.get(queue, { noAck: true });
    if (!message) return messages;
    messages.push(message);
  }
}

/** Publishes these texts, and waits until the server has them. */
export async function publish(connection, exchange, key, ...texts) {
  const channel = await (await connection.connect()).createConfirmChannel();
  for (const text of texts) channel.publish(exchange, key, Buffer.from(text));
  await channel.waitForConfirms();
}

/** Asks the management API with `fetch`, as a witness. */
export async function ask({ managementUrl, username, password }, path) {
  const headers = { authorization: `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}` };
  return (await fetch(`${managementUrl}/api/${path}`, { headers })).json();
}
