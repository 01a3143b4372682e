import * as dynamo from "@aws-sdk/client-dynamodb";
import * as s3 from "@aws-sdk/client-s3";
import * as sns from "@aws-sdk/client-sns";
import * as sqs from "@aws-sdk/client-sqs";
import { aws } from "@formulas/aws";
import { container, stack } from "@formulas/core";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { describeUnless, failure, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const absent = missing(image);
const TopicArn = "arn:aws:sns:eu-west-1:123456789012:news";
const object = { Bucket: "files", Key: "a.txt" };

async function seed(cloud) {
  const { client } = await cloud.connect();
  await client(sqs.SQSClient).send(new sqs.CreateQueueCommand({ QueueName: "jobs" }));
  await client(sns.SNSClient).send(new sns.CreateTopicCommand({ Name: "news" }));
  const Endpoint = "arn:aws:sqs:eu-west-1:123456789012:jobs";
  const Attributes = { RawMessageDelivery: "true" };
  await client(sns.SNSClient).send(new sns.SubscribeCommand({ TopicArn, Protocol: "sqs", Endpoint, Attributes }));
  await client(s3.S3Client).send(new s3.CreateBucketCommand({ Bucket: "files" }));
  await client(s3.S3Client).send(new s3.PutObjectCommand({ ...object, Body: "seed" }));
}

test("refuses what is no region", () => {
  expect(() => aws({ region: "Frankfurt" })).toThrow('region must be a region like "eu-west-1"');
});

describeUnless(absent, "aws", () => {
  let all;
  let cloud;
  let client;
  let QueueUrl;
  const receive = async (options) =>
    (await client(sqs.SQSClient).send(new sqs.ReceiveMessageCommand({ QueueUrl, ...options }))).Messages?.[0];

  beforeAll(async () => {
    if (absent) return;
    const shell = container({ image: "busybox:latest", command: ["sleep", "600"] });
    all = await stack({ cloud: aws({ region: "eu-west-1", init: { run: seed } }), shell }).start();
    cloud = all.cloud;
    ({ client } = await cloud.connect());
    ({ QueueUrl } = await client(sqs.SQSClient).send(new sqs.GetQueueUrlCommand({ QueueName: "jobs" })));
  });
  beforeEach(() => cloud?.reset({ keepConnections: true }));
  afterAll(() => all?.stop());

  test("a reset brings back what was deleted or replaced, and removes what was added, again and again", async () => {
    const store = client(s3.S3Client);
    for (const change of [new s3.PutObjectCommand({ ...object, Body: "other" }), new s3.DeleteObjectCommand(object)]) {
      await store.send(change);
      await store.send(new s3.CreateBucketCommand({ Bucket: "later" }));
      await client(sns.SNSClient).send(new sns.PublishCommand({ TopicArn, Message: "left" }));
      await client(sns.SNSClient).send(new sns.DeleteTopicCommand({ TopicArn }));
      await cloud.reset();
      expect(await (await store.send(new s3.GetObjectCommand(object))).Body.transformToString()).toBe("seed");
      expect((await store.send(new s3.ListBucketsCommand())).Buckets.map(({ Name }) => Name)).toEqual(["files"]);
      expect(await receive()).toBeUndefined();
    }
  });

  test("a service that init did not use is emptied, and a checkpoint brings it back", async () => {
    const db = client(dynamo.DynamoDBClient);
    const table = { TableName: "users" };
    const put = (S) => db.send(new dynamo.PutItemCommand({ ...table, Item: { id: { S } } }));
    await db.send(
      new dynamo.CreateTableCommand({
        ...table,
        BillingMode: "PAY_PER_REQUEST",
        KeySchema: [{ AttributeName: "id", KeyType: "HASH" }],
        AttributeDefinitions: [{ AttributeName: "id", AttributeType: "S" }],
      }),
    );
    await put("ada");
    const saved = await cloud.checkpoint();
    await put("grace");
    await cloud.reset();
    expect((await db.send(new dynamo.ListTablesCommand())).TableNames).toEqual([]);
    await saved.restore();
    expect((await db.send(new dynamo.ScanCommand(table))).Items).toEqual([{ id: { S: "ada" } }]);
  });

  test("a message that a test has received is there again after a restore", async () => {
    await client(sqs.SQSClient).send(new sqs.SendMessageCommand({ QueueUrl, MessageBody: "once" }));
    const saved = await cloud.checkpoint();
    for (const _ of [1, 2]) {
      expect(await receive({ MessageSystemAttributeNames: ["All"] })).toMatchObject({
        Body: "once",
        Attributes: { ApproximateReceiveCount: "1" },
      });
      await saved.restore();
    }
  });

  test("a worker's long poll outlasts a reset", async () => {
    const polling = receive({ WaitTimeSeconds: 20 });
    await receive({ WaitTimeSeconds: 1 });
    await cloud.reset({ keepConnections: true });
    await client(sns.SNSClient).send(new sns.PublishCommand({ TopicArn, Message: "next test" }));
    expect((await polling).Body).toBe("next test");
  });

  test("another container is given a queue's URL that works from there", async () => {
    async function post(url, action, body) {
      const headers = [
        "Authorization: AWS4-HMAC-SHA256 Credential=a/20260101/eu-west-1/sqs/aws4_request, Signature=0",
        "Content-Type: application/x-amz-json-1.0",
        `X-Amz-Target: AmazonSQS.${action}`,
      ].flatMap((header) => ["--header", header]);
      const { stdout, stderr } = await all.shell.exec([
        "wget",
        "-qO-",
        ...headers,
        "--post-data",
        JSON.stringify(body),
        url,
      ]);
      expect(stderr).toBe("");
      return JSON.parse(stdout);
    }
    const inside = await post(cloud.internal.env.AWS_ENDPOINT_URL, "GetQueueUrl", { QueueName: "jobs" });
    expect(inside.QueueUrl).toBe("http://cloud:5000/123456789012/jobs");
    await post(inside.QueueUrl, "SendMessage", { ...inside, MessageBody: "from inside" });
    // With `config`, the SDK takes either URL.
    expect((await receive(inside)).Body).toBe("from inside");
  });

  test("an attached server keeps its region, and is never reset", async () => {
    await aws.attach(cloud.url).use(async (same) => {
      expect(same.env.AWS_REGION).toBe("eu-west-1");
      expect((await failure(same.reset())).code).toBe("INVALID_OPTION");
    });
  });
});
