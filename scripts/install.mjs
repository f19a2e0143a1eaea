// Installs the dependencies unless those of the lock file are there. It can import none of them.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {});

const installed = packagesIn("node_modules/.package-lock.json");
const isCurrent = Object.entries(packagesIn("package-lock.json")).every(
  ([folder, { version, optional }]) => folder === "" || optional || installed[folder]?.version === version,
);
if (!isCurrent) {
  console.error("Installing dependencies. This takes a minute or two, once.");
  // The flags undo what an outer npm command may have passed down. No dependency needs its install script.
  const flags = "--ignore-scripts --include=dev --global=false --dry-run=false --no-audit --no-fund --prefer-offline";
  execSync(`npm ci ${flags}`, { stdio: ["ignore", process.stderr, process.stderr] });
}
