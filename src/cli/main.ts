import path from "node:path";
import { parseArgs } from "node:util";
import { developmentCertificate } from "./certificate";
import { exportSite } from "./exportSite";
import { serve } from "./server";
import { addInSite, packageText, sandboxSite } from "./site";

const HELP = `Above Water: an Excel add-in for loans whose collateral loses value.

  abovewater try       Open the add-in in a stand-in spreadsheet, with no Excel
  abovewater serve     Serve the add-in and its manifest over HTTPS, for sideloading
  abovewater export --url https://host/path --out DIR
                       Write a static site and a manifest for that address

  --help, --version

try and serve listen on this machine only, on port 3000 or $PORT.
BROWSER=none stops try from opening a browser.`;

function chosenPort(): number {
  const text = process.env.PORT || "3000";
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new Error(`PORT is "${text}"; set it to a number up to 65535`);
  return Number(text);
}

async function trySandbox(): Promise<void> {
  const address = await serve(sandboxSite, chosenPort());
  console.log(`The sandbox is at ${address}/ (it is not Excel). Ctrl+C stops it.`);
  if (process.env.BROWSER === "none") return;
  const { default: open } = await import("open");
  await open(`${address}/`).catch(() => console.log("No browser opened. Open the address yourself."));
}

async function serveAddIn(): Promise<void> {
  const port = chosenPort();
  const address = await serve(addInSite, port, await developmentCertificate());
  console.log(`The add-in is at ${address}/taskpane.html. Ctrl+C stops it.

To use it in Excel on the web:
  1. Save ${address}/manifest.xml as a file.
  2. In a workbook, choose Home > Add-ins > More Settings > Upload My Add-in, and upload that file.
  3. Choose Home > Above Water.`);
}

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      help: { type: "boolean", short: "h" },
      version: { type: "boolean" },
      url: { type: "string" },
      out: { type: "string" },
    },
  });
  const [command, extra] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log((JSON.parse(packageText("package.json")) as { version: string }).version);
  if (!["try", "serve", "export"].includes(command)) {
    throw new Error(
      `${command ? `"${command}" is not a command` : "name a command"}: try, serve or export (see --help)`,
    );
  }
  if (extra !== undefined) throw new Error(`${command} does not take "${extra}" (see --help)`);
  if (command !== "export") {
    if ((values.url ?? values.out) !== undefined) throw new Error("--url and --out belong to export");
    return command === "try" ? trySandbox() : serveAddIn();
  }
  if (!values.url || !values.out) throw new Error("export needs --url https://host/path and --out DIR");
  const address = exportSite(values.url, values.out);
  console.log(`Upload ${values.out} to ${address}/, then deploy ${path.join(values.out, "manifest.xml")}.`);
}

run().catch((error: unknown) => {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`abovewater: ${message.replace(/\. To specify.*/s, " (see --help)").split("\n")[0]}`);
  process.exit(1);
});
