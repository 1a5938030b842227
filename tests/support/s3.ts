import { createEmulator } from "emulate";
import { onTestFinished } from "vitest";
import { probePort } from "@/dev/ports";
import { env } from "@/lib/core/env";

/** An S3 with one bucket, "images", until the test ends. Answers with a way to point the app at a bucket. */
export async function emulateS3() {
  const s3 = await createEmulator({
    service: "aws",
    port: await probePort(),
    seed: { aws: { s3: { buckets: [{ name: "images" }] } } },
  });
  const configure = (S3_URL) =>
    Object.assign(env(), { S3_URL, S3_ACCESS_KEY_ID: "test", S3_SECRET_ACCESS_KEY: "test" });
  onTestFinished(() => {
    configure(undefined);
    return s3.close();
  });
  return (bucket) => configure(`${s3.url}/${bucket}`);
}
