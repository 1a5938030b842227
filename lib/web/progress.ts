import { explain } from "./explain";

/**
 * For long work: a line of JSON for each step, `{ done, total }`, and a last one with `result`, or
 * with `detail` and `errors`. If the client goes away, the work still finishes.
 */
export function progressResponse(
  work: (onProgress: (done: number, total: number) => void) => Promise<unknown>,
): Response {
  let open = true;
  const body = new ReadableStream<Uint8Array>({
    async start(controller) {
      const send = (line: object): void => {
        if (open) controller.enqueue(Buffer.from(`${JSON.stringify(line)}\n`));
      };
      try {
        send({ result: await work((done, total) => send({ done, total })) });
      } catch (thrown) {
        const { message, fields, upgradeUrl } = await explain(thrown);
        send({ detail: message, errors: fields, upgradeUrl });
      }
      if (open) controller.close();
    },
    cancel() {
      open = false;
    },
  });
  return new Response(body, {
    headers: { "content-type": "application/x-ndjson", "x-accel-buffering": "no" },
  });
}
