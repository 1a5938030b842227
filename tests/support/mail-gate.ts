import { once } from "node:events";
import { connect, createServer } from "node:net";
import { startInbox } from "@/dev/inbox";

/** The inbox, behind a gate that is "open", "down", or "stalled": that keeps a job in mid-work. */
export async function startMailGate() {
  const inbox = await startInbox();
  const held = new Set();
  let state = "open";

  function admit(socket) {
    if (state === "down") return socket.destroy();
    if (state === "stalled") return held.add(socket.once("close", () => held.delete(socket)));
    const onward = connect(Number(new URL(inbox.smtpUrl).port), "127.0.0.1");
    socket.pipe(onward.on("error", () => socket.destroy())).pipe(socket);
    socket.on("close", () => onward.destroy());
  }
  const server = createServer((socket) => admit(socket.on("error", () => {}))).listen(
    0,
    "127.0.0.1",
  );
  await once(server, "listening");

  const gate = {
    smtpUrl: `smtp://127.0.0.1:${server.address().port}?greetingTimeout=110000&socketTimeout=110000`,
    inbox: inbox.url,
    waiting: () => held.size,
    set(next) {
      state = next;
      const waiting = [...held];
      held.clear();
      for (const socket of waiting) if (!socket.destroyed) admit(socket);
    },
    close() {
      gate.set("down");
      server.close();
      return inbox.close();
    },
  };
  return gate;
}
