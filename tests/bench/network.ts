import { once } from "node:events";
import { connect, createServer } from "node:net";
import { interleave, median, requireWorking, send, shown } from "./load";

const roundTripMs = 20;

export async function network(lab) {
  const url = new URL(lab.medium.url);
  const relay = await startSlowRelay(Number(url.port));
  url.port = relay.address().port;
  const apps = [await lab.serve(lab.medium), await lab.serve({ url: url.href })];

  const results = [];
  for (const [name, path] of [
    ["item list", "/w/bulk/items"],
    ["REST item list", "/api/v1/workspaces/bulk/items"],
  ]) {
    for (const app of apps) await requireWorking(app, path, app.owner);
    const requests = apps.map((app) => () => send(app, path, app.owner));
    await interleave(10, requests);
    const [near, far] = (await interleave(15, requests)).map(median);
    results.push({
      measure: `With ${roundTripMs} ms to the database and back: ${name}`,
      result: `${shown(far, 0)} ms (without: ${shown(near, 0)})`,
    });
  }
  relay.close();
  return results;
}

async function startSlowRelay(port) {
  const relay = createServer({ noDelay: true }, (client) => {
    const server = connect({ port, host: "127.0.0.1", noDelay: true });
    client.pipe(server);
    server.on("data", (data) => setTimeout(() => client.write(data), roundTripMs));
    for (const socket of [client, server])
      socket.on("error", () => {}).on("close", () => [client.destroy(), server.destroy()]);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  return relay;
}
