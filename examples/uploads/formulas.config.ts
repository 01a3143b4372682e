import { CreateQueueCommand, SQSClient } from "@aws-sdk/client-sqs";
import { type AwsConnection, aws } from "@formulas/aws";
import { mailpit } from "@formulas/mailpit";
import { s3 } from "@formulas/s3";

async function createQueue(cloud: AwsConnection) {
  const { client } = await cloud.connect();
  await client(SQSClient).send(new CreateQueueCommand({ QueueName: "thumbnails" }));
}

export default {
  files: s3({ init: "files" }),
  cloud: aws({ init: { run: createQueue } }),
  mail: mailpit(),
};
