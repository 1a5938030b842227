import { randomUUID } from "node:crypto";
import type { Handle } from "@slipway/db";
import { media } from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { describeFailure } from "@/lib/jobs/redact";
import { deleteObject, getObject, hasBucket, putObject } from "@/lib/media/bucket";
import { type Finding, fail, ok } from "../support/checks";

export async function checkStorage(db: Handle): Promise<Finding[]> {
  if (hasBucket()) return [await tryBucket()];

  const stranded = await db.$count(media, eq(media.store, "s3"));
  return [
    stranded > 0
      ? fail(`Images in a bucket that is not set: ${stranded}`, "Set S3_URL and its two keys again")
      : ok("Images are kept in PostgreSQL"),
  ];
}

async function tryBucket(): Promise<Finding> {
  const name = `doctor-${randomUUID()}`;
  const content = Buffer.from(name);
  try {
    await putObject(name, content);
    const read = await getObject(name).finally(() => deleteObject(name));
    if (!read?.equals(content)) throw new Error("It did not give back what was put in");
    return ok("The bucket takes, gives back and deletes an object");
  } catch (error) {
    const cure = "Check S3_URL and S3_REGION, and that the key may put, get and delete objects";
    return fail(`The bucket cannot be used: ${describeFailure(error)}`, cure);
  }
}
