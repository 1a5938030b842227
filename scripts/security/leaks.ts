import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { type Finding, fail, orElse, warn } from "../support/checks";
import { type Secrets, secretsIn } from "./secrets";

const envFile = /(^|\/)\.env(?!\.example$)(\.[^/]+)?$/;

/** Every line that any commit added, and those that are staged: deleting one later hides nothing. */
export async function checkHistory(project: string, ours: Secrets): Promise<Finding[]> {
  if (spawnSync("git", ["rev-parse"], { cwd: project }).status !== 0)
    return [warn("Not checked: this is not a git repository", "Run this in a clone")];

  const found = new Map<string, string>();
  const patch = ["--patch", "--unified=0", "--no-color", "--no-ext-diff", "--no-prefix"];
  const history = ["log", "--all", "--diff-merges=first-parent", "--format=commit %h"];
  for (const command of [["diff", "--cached"], history]) {
    const git = spawn("git", [...command, ...patch], {
      cwd: project,
      stdio: ["ignore", "pipe", "inherit"],
    });
    const closed = once(git, "close");
    let [place, file, inHeader] = ["staged", "", false];

    for await (const line of createInterface({
      input: git.stdout,
      crlfDelay: Number.POSITIVE_INFINITY,
    })) {
      if (line.startsWith("commit ")) place = line;
      else if (line.startsWith("diff --git ")) inHeader = true;
      else if (line.startsWith("@@")) inHeader = false;
      else if (line.startsWith("+") && inHeader) {
        file = line.slice("+++ ".length).trim();
        if (envFile.test(file)) found.set(`${file} is a file of variables`, place);
      } else if (line.startsWith("+")) {
        for (const kind of secretsIn(line, ours)) found.set(`${file} holds ${kind}`, place);
      }
    }
    if ((await closed)[0] !== 0) throw new Error(`git ${command[0]} failed.`);
  }

  const cure = "Replace the secret: every clone keeps it, even once the line is deleted";
  return orElse(
    [...found].map(([what, place]) => fail(`${what} (${place})`, cure)),
    "None in any commit of this clone",
  );
}

/** What a build gives to anyone who asks: its scripts, and its prerendered pages and routes. */
export function checkBundles(build: string, ours: Secrets): Finding[] {
  if (!fs.existsSync(path.join(build, "BUILD_ID")))
    return [
      warn("Not checked: there is no build", "Run npm run build, with production's variables"),
    ];

  const files = [
    ...filesIn(path.join(build, "static")),
    ...filesIn(path.join(build, "server/app")).filter((file) => /\.(html|rsc|body)$/.test(file)),
  ];
  const cure =
    "Replace the secret, and keep it out of NEXT_PUBLIC_ variables and components' props";
  return orElse(
    files.flatMap((file) =>
      secretsIn(fs.readFileSync(file, "utf8"), ours).map((kind) =>
        fail(`${file} holds ${kind}`, cure),
      ),
    ),
    `No secret in ${files.length} public files`,
  );
}

function filesIn(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}
