const { signUp } = require("./users.js");

test("the first user gets the id 1", async () => {
  expect(await signUp("ada@example.com")).toBe(1);
});

test("an address signs up only once", async () => {
  await signUp("ada@example.com");
  await expect(signUp("ada@example.com")).rejects.toThrow("duplicate key");
});
