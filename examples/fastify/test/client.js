import { setTimeout } from "node:timers/promises";
import { app } from "../src/app.js";

export const get = async (url) => (await app.inject({ url })).json();

export const post = async (url, body) => (await app.inject({ method: "POST", url, body })).json();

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
