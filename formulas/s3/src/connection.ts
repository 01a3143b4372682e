import type { S3Client } from "@aws-sdk/client-s3";
import type { AwsConfig } from "@formulas/aws/sdk";
import type { Connection, Forkable, Restorable } from "@formulas/core";
import type { Address } from "@formulas/core/service";

/** A bucket that is ready. `config` is for `S3Client`, and `connect()` gives one. */
export interface S3Connection extends Connection<AwsConfig, S3Client>, Forkable, Restorable {
  /** The access key's id. */
  readonly username: string;
  /** The secret access key. */
  readonly password: string;
  /** The name of the bucket. */
  readonly bucket: string;
  /** The region that requests are signed for. */
  readonly region: string;
}

export type S3Address = Address<S3Connection>;
