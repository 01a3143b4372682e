// An app as it runs in production: its clients take all their settings from the environment.
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { GetObjectCommand, ListObjectsV2Command, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { GetQueueUrlCommand, SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { createTransport } from "nodemailer";

const Bucket = process.env.S3_BUCKET;
const storage = new S3Client();
const queues = new SQSClient();
const mailer = createTransport(process.env.SMTP_URL);

async function upload(name, owner, Body) {
  const Key = `uploads/${name}`;
  await storage.send(new PutObjectCommand({ Bucket, Key, Body }));

  const { QueueUrl } = await queues.send(new GetQueueUrlCommand({ QueueName: "thumbnails" }));
  await queues.send(new SendMessageCommand({ QueueUrl, MessageBody: JSON.stringify({ key: Key }) }));

  const template = await storage.send(new GetObjectCommand({ Bucket, Key: "templates/receipt.txt" }));
  const link = await getSignedUrl(storage, new GetObjectCommand({ Bucket, Key }));
  const text = (await template.Body.transformToString()).replace("{name}", () => name) + link;
  await mailer.sendMail({ from: "uploads@example.test", to: owner, subject: `Received: ${name}`, text });
  return { key: Key };
}

async function list() {
  const { Contents = [] } = await storage.send(new ListObjectsV2Command({ Bucket, Prefix: "uploads/" }));
  return Contents.map(({ Key }) => Key);
}

export const app = createServer(async (request, response) => {
  const query = new URL(request.url, "http://app").searchParams;
  try {
    const isUpload = request.method === "POST";
    const result = isUpload ? await upload(query.get("name"), query.get("owner"), await buffer(request)) : await list();
    response.end(JSON.stringify(result));
  } catch (error) {
    response.writeHead(500).end(JSON.stringify(String(error)));
  }
});
