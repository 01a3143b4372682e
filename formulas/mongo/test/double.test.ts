import { container } from "@formulas/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeUnless, failure } from "../../../tools/testing/index.ts";
import { behavesAsMongo } from "./behaviour.ts";
import { buildDouble, doubleImage, noDouble, removeDouble } from "./double/image.ts";

describeUnless(noDouble, "on a double of the image, which is not MongoDB", () => {
  beforeAll(() => (noDouble ? undefined : buildDouble()));
  afterAll(() => (noDouble ? undefined : removeDouble()));

  behavesAsMongo(doubleImage, noDouble);

  test.each([
    [[], [], "keyFile is required"],
    [["--keyFile", "/key"], [{ target: "/key", content: "abcdefgh", uid: 999 }], "too open"],
    [["--keyFile", "/key"], [{ target: "/key", content: "abcdefgh", mode: 0o400 }], "EACCES"],
  ])("the double itself refuses a bad key: %j %j", async (flags, files, words) => {
    const env = { MONGO_INITDB_ROOT_USERNAME: "root", MONGO_INITDB_ROOT_PASSWORD: "root" };
    const command = ["--replSet", "rs0", ...flags];
    const error = await failure(container({ image: doubleImage, env, command, files, ports: [27017] }).start());
    expect(error.message).toContain(words);
  });
});
