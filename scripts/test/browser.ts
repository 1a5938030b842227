import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { CommandError, progress } from "../support/command";
import { runTool } from "../support/tools";

/** The path of a Chromium or Chrome that starts. Installs one if there is none. */
export async function ensureBrowser(): Promise<string> {
  let browser = findBrowser();

  if (!browser) {
    progress("No Chromium or Chrome was found. Installing Playwright's Chromium");
    await runTool("playwright", ["install", "--no-shell", "chromium"]);
    browser = findBrowser();
  }
  if (!browser && process.getuid?.() === 0) {
    progress("That did not give a browser that starts. Installing Debian's");
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    for (const args of [
      ["update"],
      ["install", "--yes", "--no-install-recommends", "chromium-headless-shell"],
    ]) {
      spawnSync("apt-get", ["-qq", ...args], { env, stdio: ["ignore", "ignore", "inherit"] });
    }
    browser = findBrowser();
  }
  if (!browser) {
    throw new CommandError(
      "No browser could be installed. Install Chrome or Chromium, or set CHROME_PATH to one.",
    );
  }

  progress(`Using the browser at ${browser}`);
  return browser;
}

function findBrowser(): string | undefined {
  const { CHROME_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH) {
    if (starts(CHROME_PATH)) return CHROME_PATH;
    throw new CommandError(
      `No browser starts at ${CHROME_PATH}. Correct CHROME_PATH, or unset it.`,
    );
  }

  // The headless shell opens a page in a fraction of the time.
  const names = [
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
  ];
  return [
    ...names.flatMap((name) =>
      PATH.split(path.delimiter).map((folder) => path.resolve(folder, name)),
    ),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, LOCALAPPDATA].map(
      (folder) => `${folder}\\Google\\Chrome\\Application\\chrome.exe`,
    ),
    chromium.executablePath(),
  ].find(starts);
}

// A file may be there and yet lack its libraries. On Windows, asking would open a window.
function starts(browser: string): boolean {
  if (process.platform === "win32") return existsSync(browser);
  return spawnSync(browser, ["--version"]).status === 0;
}
