import { setTimeout } from "node:timers/promises";
import { app } from "../src/app.js";

// Over HTTP, as Jest cannot load `app.inject()` before Node 24. Neither the server nor a socket keeps the process alive.
const origin = await app.listen({ host: "127.0.0.1", port: 0 });
app.server.unref();
const headers = { connection: "close", "content-type": "application/json" };
const send = async (path, request) => (await fetch(origin + path, { headers, ...request })).json();

export const get = (path) => send(path);

export const post = (path, body) => send(path, { method: "POST", body: JSON.stringify(body) });

/** The posts, once the queue's worker has counted their words and the poller has published those that are due. */
export async function settledPosts() {
  const isSettled = ({ words, published, publishAt }) =>
    words !== null && (published || new Date(publishAt) > new Date());
  for (;;) {
    const posts = await get("/posts");
    if (posts.every(isSettled)) return posts;
    await setTimeout(20);
  }
}
