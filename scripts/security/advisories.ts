import { spawn } from "node:child_process";
import { json } from "node:stream/consumers";
import { z } from "zod";
import { type Finding, fail, orElse, warn } from "../support/checks";
import { npmCommand } from "../support/install.mjs";

const advisory = z.object({ title: z.string(), url: z.string(), severity: z.string() });
const auditReport = z.object({
  // A name in `via` is a dependency that has the advisory, and is listed itself.
  vulnerabilities: z.record(z.string(), z.object({ via: z.array(advisory.or(z.string())) })),
});

/** Asks npm's registry about the packages that are deployed. */
export async function checkAdvisories(project: string): Promise<Finding[]> {
  const audit = ["audit", "--json", "--omit=dev", "--fetch-retries=0", "--fetch-timeout=30000"];
  const { file, args, shell } = npmCommand(audit);
  const npm = spawn(file, args, { shell, cwd: project, stdio: ["ignore", "pipe", "ignore"] });
  const answer = auditReport.safeParse(await json(npm.stdout).catch(() => undefined)).data;
  if (!answer) {
    const cure = "Run npm audit --omit=dev with a lockfile, where the registry answers it";
    return [warn("Not checked: npm could not get them", cure)];
  }

  const findings = Object.entries(answer.vulnerabilities).flatMap(([name, { via }]) =>
    via
      .filter((cause) => typeof cause !== "string")
      .map(({ title, url, severity }) =>
        (["high", "critical"].includes(severity) ? fail : warn)(
          `${name} (${severity}): ${title}`,
          `Run npm audit fix, or read ${url}`,
        ),
      ),
  );
  return orElse(findings, "None is known for a deployed package");
}
