// Finds a Chromium for the browser tests and the screenshots, and installs one if there is none.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  path.join(process.env.ProgramFiles ?? "", "Google/Chrome/Application/chrome.exe"),
  path.join(process.env["ProgramFiles(x86)"] ?? "", "Microsoft/Edge/Application/msedge.exe"),
];

function findBrowser() {
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => COMMANDS.map((name) => path.join(folder, name)));
  return [process.env.CHROMIUM ?? "", ...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

/** The path of a Chromium. */
export function ensureBrowser() {
  const asRoot = process.getuid?.() === 0 ? "" : "sudo -n ";
  const fromDebian = `${asRoot}apt-get update -qq && ${asRoot}apt-get install -y -qq chromium fonts-liberation`;
  const fromPlaywright = `"${process.execPath}" node_modules/playwright-core/cli.js install chromium`;
  // Debian's package brings the system libraries too. Ubuntu's is only a pointer to a snap.
  const isDebian = existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release");
  for (const command of isDebian ? [fromDebian, fromPlaywright] : [fromPlaywright]) {
    if (findBrowser()) break;
    console.error(`No browser found. Running: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: ["ignore", process.stderr, process.stderr],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  const browser = findBrowser();
  if (!browser) throw new Error("No Chromium could be installed. Install Chrome or Edge, or set CHROMIUM to its path.");
  return browser;
}
