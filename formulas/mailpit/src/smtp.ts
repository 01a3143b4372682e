import { connect } from "node:net";
import { createInterface } from "node:readline";

const SILENCE_LIMIT = 15_000;

/** Waits for the server's greeting, then sends each command and waits until it is accepted. */
export async function converse(host: string, port: number, commands: readonly (string | Buffer)[]): Promise<void> {
  const socket = connect({ host, port });
  socket.setTimeout(SILENCE_LIMIT, () => socket.destroy(new Error(`silent for ${SILENCE_LIMIT} ms`)));
  const pending = [...commands];
  try {
    for await (const line of createInterface({ input: socket })) {
      if (!/^[23]\d\d/.test(line)) throw new Error(`the SMTP server says: ${line}`);
      // A dash after the code announces one more line.
      if (line[3] === "-") continue;
      const command = pending.shift();
      if (command === undefined) return;
      socket.write(Buffer.concat([Buffer.from(command), Buffer.from("\r\n")]));
    }
    throw new Error("the connection was closed");
  } finally {
    socket.destroy();
  }
}
