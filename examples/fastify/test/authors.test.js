import { get, post, settledPosts } from "./client.js";

test("has only the author from the migrations", async () => {
  expect(await get("/authors")).toEqual([{ id: 1, name: "Editor" }]);
});

test("adds an author", async () => {
  expect(await post("/authors", { name: "Ada" })).toEqual({ id: 2, name: "Ada" });
});

describe("with Ada as an author", () => {
  beforeAll(() => post("/authors", { name: "Ada" }));

  test("refuses her name", async () => {
    expect(await post("/authors", { name: "Ada" })).toEqual({ error: "That name is taken." });
  });

  test("adds another", async () => {
    expect(await post("/authors", { name: "Grace" })).toEqual({ id: 3, name: "Grace" });
  });

  test("names her beside her post", async () => {
    await post("/posts", { authorId: 2, text: "Notes on the engine" });
    expect(await settledPosts()).toMatchObject([{ id: 1, author: "Ada" }]);
  });
});
