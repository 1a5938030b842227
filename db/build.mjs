// Builds what `npm pack` ships. Inside the repository nothing needs it: tsconfig.json points at the source.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

process.chdir(import.meta.dirname);
for (const folder of ["dist", "drizzle"]) fs.rmSync(folder, { recursive: true, force: true });

const typescript = path.dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
const { status } = spawnSync(
  process.execPath,
  [`${typescript}/bin/tsc`, "-p", "tsconfig.build.json"],
  { stdio: "inherit" },
);
if (status !== 0) process.exit(1);

// The source leaves out the extensions of its imports, as the app does. Node wants them.
for (const name of fs.readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  const file = path.join("dist", name);
  if (!/\.(js|ts)$/.test(file)) continue;
  const code = fs
    .readFileSync(file, "utf8")
    .replace(/(?<=(?:from |import ?\(?)")\.\.?(\/[^"]*)?(?=")/g, (target) =>
      fs.existsSync(path.join(file, "..", `${target}.js`)) ? `${target}.js` : `${target}/index.js`,
    );
  fs.writeFileSync(file, code);
}

fs.cpSync("../drizzle", "drizzle", {
  recursive: true,
  filter: (file) => !file.endsWith("_snapshot.json"),
});
