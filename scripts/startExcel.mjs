// Serves the add-in over HTTPS, and sideloads it into desktop Excel where there is one.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { logErrorMessage } from "office-addin-cli";

function hasDesktopExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

/** @param {string} address */
function sideload(address) {
  const manifest = path.join(mkdtempSync(path.join(tmpdir(), "abovewater-")), "manifest.xml");
  writeFileSync(manifest, readFileSync("manifest.xml", "utf8").split("https://localhost:3000").join(address));
  // Fetched on demand: it takes 400 MB, and only this command needs it.
  const tool = "npx --yes office-addin-debugging@7";
  spawn(`${tool} start "${manifest}" desktop --app excel --no-debug`, { shell: true, stdio: "inherit" })
    .on("error", logErrorMessage)
    .on("exit", (code) => {
      if (code === 0) console.log(`To unregister it: ${tool} stop "${manifest}"`);
      else logErrorMessage("Sideloading failed. Use the steps above.");
    });
}

const server = spawn(process.execPath, ["build/cli/abovewater.mjs", "serve"], {
  stdio: ["inherit", "pipe", "inherit"],
});
server.on("error", (error) => {
  logErrorMessage(error);
  process.exit(1);
});
server.on("exit", (code) => process.exit(code ?? 1));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill());
server.stdout.on("data", (chunk) => {
  process.stdout.write(chunk);
  const address = /The add-in is at (https:\/\/localhost:\d+)/.exec(String(chunk))?.[1];
  if (address && hasDesktopExcel()) sideload(address);
  else if (address) console.log("\nNo desktop Excel was found here, so use the steps above. Still serving.");
});
