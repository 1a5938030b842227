import fs from "node:fs";
import path from "node:path";
import { progress } from "../support/command";
import { runTool } from "../support/tools";

/** Builds a folder that needs nothing but Node. */
export default async function build(): Promise<number> {
  const code = await runTool("next", ["build"], {
    env: { NEXT_STANDALONE: "true", NODE_ENV: "production" },
  });
  if (code !== 0) return code;

  const built = process.env.NEXT_DIST_DIR || ".next";
  const server = path.join(built, "standalone");
  // Next.js leaves these for a CDN to serve.
  for (const folder of [path.join(built, "static"), "public"].filter(fs.existsSync)) {
    fs.cpSync(folder, path.join(server, folder), { recursive: true });
  }
  // It copies these in, and the secrets would travel with the folder.
  for (const file of fs.readdirSync(server).filter((name) => name.startsWith(".env"))) {
    fs.rmSync(path.join(server, file));
  }
  progress(`Start it with: node ${path.join(server, "server.js")}`);
  return 0;
}
