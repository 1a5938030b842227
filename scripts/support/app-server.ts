import { setTimeout as sleep } from "node:timers/promises";
import { isListening, loopback, probePort } from "@/dev/ports";
import { CommandError } from "./command";
import { type RunningTool, startTool } from "./tools";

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
    env,
    cwd,
    stdio: ["ignore", "inherit", "inherit"],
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
