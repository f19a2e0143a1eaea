const { execFileSync } = require("node:child_process");

// In a process of its own, because Jest would compile the script to CommonJS.
module.exports = () => {
  const script = 'import { ensureBrowser } from "./scripts/browser.mjs"; console.log(ensureBrowser());';
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.env.CHROMIUM = String(output).trim();
};
