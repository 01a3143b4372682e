import { once } from "node:events";
import { get } from "node:http";
import { type AddressInfo, connect, createServer } from "node:net";

/** A port that nothing listens on now. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Why the server is not ready, or `undefined` if it is. The statuses that count are those of Playwright's `webServer`. */
export function whyNotReady(port: number, path: string | undefined, signal: AbortSignal): Promise<string | undefined> {
  return new Promise((resolve) => {
    const target = { host: "localhost", port, autoSelectFamily: true };
    const attempt = path
      ? get({ ...target, path: encodeURI(path), agent: false }, ({ statusCode = 0 }) =>
          end(statusCode < 404 ? undefined : `${path} answers with status ${statusCode}`),
        )
      : connect(target, () => end(undefined));
    const giveUp = (): void => end(`${path ?? `port ${port}`} does not answer`);
    attempt.on("error", () => end(`nothing listens on port ${port}. The server must take its port from PORT`));
    signal.addEventListener("abort", giveUp);

    function end(reason: string | undefined): void {
      signal.removeEventListener("abort", giveUp);
      attempt.destroy();
      resolve(reason);
    }
  });
}
