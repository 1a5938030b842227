import { env } from "./env";

/** The origins that the app is served from. On a laptop, both names of the loopback address are. */
export function appOrigins(): string[] {
  const { protocol, hostname, port, origin } = new URL(env().APP_URL);
  const loopback = ["localhost", "127.0.0.1"];
  if (!loopback.includes(hostname)) return [origin];
  return loopback.map((host) => new URL(`${protocol}//${host}:${port}`).origin);
}
