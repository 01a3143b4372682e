import { GetObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { conformance } from "@formulas/core/conformance";
import { s3 } from "@formulas/s3";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

// A client does not know its bucket. What forks hold is tested in s3.test.ts.
const object = { Bucket: "test", Key: "value" };

const checks = conformance(s3, {
  write: (client, Body) => client.send(new PutObjectCommand({ ...object, Body })),
  read: async (client) => (await client.send(new GetObjectCommand(object))).Body.transformToString(),
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
