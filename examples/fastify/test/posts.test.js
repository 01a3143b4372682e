import { wordCounts } from "../src/word-count.js";
import { get, post, settledPosts } from "./client.js";

test("has no posts and no jobs", async () => {
  expect(await get("/posts")).toEqual([]);
  expect(await wordCounts.getJobs()).toEqual([]);
});

test.each([
  ["Hello", 1],
  ["Hello,  wide world", 3],
  [" ", 0],
])("the worker counts the words of %j", async (text, words) => {
  await post("/posts", { text });
  expect(await settledPosts()).toMatchObject([{ id: 1, words }]);
});

test("the poller publishes only what is due", async () => {
  await post("/posts", { text: "Later", publishAt: "2999-01-01" });
  await post("/posts", { text: "Now" });
  expect(await settledPosts()).toMatchObject([
    { id: 1, published: false },
    { id: 2, published: true },
  ]);
});
