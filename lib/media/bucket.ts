// Any S3-compatible bucket. It can stay private: the app reads from it, and browsers never do.
import { AwsClient } from "aws4fetch";
import { env } from "@/lib/core/env";
import { AppError } from "@/lib/core/errors";

export function hasBucket(): boolean {
  return Boolean(env().S3_URL);
}

export async function putObject(name: string, content: Buffer): Promise<void> {
  await send(name, {
    method: "PUT",
    body: new Uint8Array(content),
    headers: { "content-type": "image/webp" },
  });
}

export async function getObject(name: string): Promise<Buffer | undefined> {
  return send(name, { method: "GET" });
}

export async function deleteObject(name: string): Promise<void> {
  await send(name, { method: "DELETE" });
}

async function send(name: string, request: RequestInit): Promise<Buffer | undefined> {
  const { S3_URL, S3_REGION, S3_ACCESS_KEY_ID = "", S3_SECRET_ACCESS_KEY = "" } = env();
  try {
    if (!S3_URL) throw new Error("This image is in a bucket, and S3_URL is not set.");
    const client = new AwsClient({
      service: "s3",
      region: S3_REGION,
      accessKeyId: S3_ACCESS_KEY_ID,
      secretAccessKey: S3_SECRET_ACCESS_KEY,
      retries: 1,
    });
    const response = await client.fetch(`${S3_URL}/${name}`, {
      ...request,
      signal: AbortSignal.timeout(15_000),
    });
    const body = Buffer.from(await response.arrayBuffer());
    if (response.ok) return body;
    const code = /<Code>(\w+)</.exec(body.toString())?.[1];
    if (code === "NoSuchKey") return undefined;
    throw new Error(`The bucket answered ${response.status} ${code ?? ""}`.trim());
  } catch (cause) {
    throw new AppError(
      "unavailable",
      "The image storage is not answering. Try again in a moment.",
      { cause },
    );
  }
}
