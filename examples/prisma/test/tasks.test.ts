import { beforeAll, describe, expect, test } from "vitest";
import { addTask, allTasks, removeUser, signUp } from "../src/tasks.ts";

test.for([1, 2])("Ada is the first to sign up (%i)", async () => {
  expect(await signUp("ada@example.com")).toEqual({ id: 1, email: "ada@example.com" });
  expect(await allTasks()).toMatchObject([{ id: 1, title: "Look around" }]);
});

describe("once Ada has signed up", () => {
  beforeAll(async () => {
    await signUp("ada@example.com");
  });

  test("her address is taken", async () => {
    await expect(signUp("ada@example.com")).rejects.toMatchObject({ code: "P2002" });
  });

  test("her tasks go with her", async () => {
    await removeUser("ada@example.com");
    expect(await allTasks()).toEqual([]);
  });

  test("the poller marks a late task", async () => {
    await addTask("ada@example.com", "Write the notes", new Date("1843-09-01"));
    await expect.poll(allTasks, { timeout: 60_000 }).toMatchObject([
      { id: 1, overdue: false },
      { id: 2, overdue: true },
    ]);
  });
});
