import { parseArgs } from "node:util";
import { exportAddIn, serveAddIn, trySandbox } from "./commands";
import { screen } from "./screen/screen";
import { packageVersion } from "./site";

const HELP = `Above Water: an Excel add-in for loans whose collateral loses value.

  abovewater try       Open the add-in in a stand-in spreadsheet, with no Excel
  abovewater screen FILE
                       Screen the loans in a CSV or xlsx file (see screen --help)
  abovewater serve     Serve the add-in and its manifest over HTTPS, for sideloading
  abovewater export --url https://host/path --out DIR [--revision N]
                       Write a static site and a manifest for that address.
                       N is the last number of the manifest's version

  --help, --version

try and serve listen on this machine only, on port 3000 or $PORT.
BROWSER=none stops try from opening a browser.`;

/** Gives the exit status, or nothing for 0. What it throws is shown as one line, with status 1. */
type Command = (args: string[]) => Promise<number | void> | void;

const COMMANDS = new Map<string, Command>([
  ["try", trySandbox],
  ["screen", screen],
  ["serve", serveAddIn],
  ["export", exportAddIn],
]);

async function run(args: string[]): Promise<number | void> {
  // Only to find the command, which export's flags may stand before.
  const { values, tokens } = parseArgs({
    args,
    strict: false,
    tokens: true,
    options: { help: { type: "boolean", short: "h" }, url: { type: "string" }, out: { type: "string" } },
  });
  const first = tokens.find((token) => token.kind === "positional");
  const name = first?.value ?? "";
  if (values.help && name !== "screen") return console.log(HELP);
  if (values.version) return console.log(packageVersion());
  const command = COMMANDS.get(name);
  if (!command) {
    const problem = name ? `"${name}" is not a command` : "name a command";
    throw new Error(`${problem}: try, screen, serve or export (see --help)`);
  }
  return command(args.filter((_, index) => index !== first?.index));
}

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status ?? 0),
  (error: unknown) => {
    const message = error instanceof Error ? error.message : String(error);
    console.error(`abovewater: ${message.replace(/\. To specify.*/s, " (see --help)").split("\n")[0]}`);
    process.exit(1);
  },
);
