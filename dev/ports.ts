import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";

export const loopback = "127.0.0.1";

/** Binds the port and lets it go, or rejects with the system's error. 0 finds a free one. */
export async function probePort(port = 0): Promise<number> {
  const server = createServer().listen(port, loopback);
  await once(server, "listening");
  const bound = (server.address() as AddressInfo).port;
  await once(server.close(), "close");
  return bound;
}

export async function isListening(port: number, host = loopback): Promise<boolean> {
  const socket = connect(port, host);
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
