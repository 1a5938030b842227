import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { isListening, loopback, probePort } from "@/dev/ports";
import { CommandError } from "./command";
import { type RunningTool, startTool } from "./tools";

// Next.js says "Ready" too early, gives another address than the app's, and marks options that are off like errors.
const banner =
  /^(▲ Next\.js|- (Local|Network|Experiments|Cache Components|Partial Prefetching)|✓ (Ready in|Running next\.config)| {2}[⨯✓·] \w+(:|$))/;

export async function requireFreePort(port: number): Promise<void> {
  // The server of a command that was just killed needs a moment to let go.
  for (let attempt = 1; await isTaken(port); attempt++) {
    if (attempt === 10) {
      throw new CommandError(
        `Port ${port} is in use. Stop the program that has it, or set PORT to another one.`,
      );
    }
    await sleep(200);
  }
  await probePort(port).catch((error: Error) => {
    throw new CommandError(
      `Port ${port} cannot be used (${error.message}). Set PORT to another one.`,
    );
  });
}

/** Starts Next.js on loopback at `env.PORT`, and answers once it has served a page. */
export async function startApp(
  command: "dev" | "start",
  env: Record<string, string>,
  cwd?: string,
): Promise<RunningTool> {
  const app = startTool("next", [command, "--hostname", loopback], {
    env: process.stdout.isTTY ? { FORCE_COLOR: "1", ...env } : env,
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
    onLine: (line) => {
      if (!banner.test(stripVTControlCharacters(line))) console.log(line);
    },
  });
  let running = true;
  app.exited.finally(() => {
    running = false;
  });

  while (!(await answers(`http://${loopback}:${env.PORT}/`))) {
    if (!running)
      throw new CommandError("The app stopped before it served a page. The cause is above.");
    await sleep(100);
  }
  return app;
}

async function answers(url: string): Promise<boolean> {
  try {
    await (await fetch(url)).text();
    return true;
  } catch {
    return false;
  }
}

// A browser tries `localhost` over IPv6 first, so a program there would answer in our place.
async function isTaken(port: number): Promise<boolean> {
  return (await isListening(port)) || isListening(port, "::1");
}
