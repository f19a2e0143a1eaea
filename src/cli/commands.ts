// The commands that give out the add-in.
import path from "node:path";
import { developmentCertificate } from "./certificate";
import { exportSite } from "./exportSite";
import { serve } from "./server";
import { addInSite, sandboxSite } from "./site";

function wholeNumber(name: string, text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new Error(`${name} is "${text}"; set it to a number up to 65535`);
  return Number(text);
}

const chosenPort = () => wholeNumber("PORT", process.env.PORT || "3000");

export async function trySandbox(): Promise<void> {
  const address = await serve(sandboxSite, chosenPort());
  console.log(`The sandbox is at ${address}/ (it is not Excel). Ctrl+C stops it.`);
  if (process.env.BROWSER === "none") return;
  const { default: open } = await import("open");
  await open(`${address}/`).catch(() => console.log("No browser opened. Open the address yourself."));
}

export async function serveAddIn(): Promise<void> {
  const port = chosenPort();
  const { cert, key, authority, expires } = await developmentCertificate();
  const address = await serve(addInSite, port, { cert, key });
  console.log(`The add-in is at ${address}/taskpane.html. Ctrl+C stops it.

To use it in Excel on the web:
  1. Save ${address}/manifest.xml as a file.
  2. In a workbook, choose Home > Add-ins > More Settings > Upload My Add-in, and upload that file.
  3. If the browser asks whether Excel may reach your local network, allow it.
     After a refusal, reset that permission in the site's settings.
  4. Choose Home > Above Water.

If the browser warns of the address, trust ${authority} yourself.
A certificate lasts 30 days. This one ends on ${expires.toISOString().slice(0, 10)}: start again then, and trust the new one.
Desktop Excel must be Microsoft 365, or Excel 2021 or later.
Excel limits one call of a function to 5 MB, which we estimate at 200,000 rows. Excel on the web may also refuse
an argument of over 10,000 cells. For more, use abovewater screen.`);
}

export function exportAddIn({ url, out, revision = "0" }: { url?: string; out?: string; revision?: string }): void {
  if (!url || !out) throw new Error("export needs --url https://host/path and --out DIR");
  const { address, version } = exportSite(url, out, wholeNumber("--revision", revision));
  console.log(`Upload ${out} to ${address}/, then deploy ${path.join(out, "manifest.xml")}.
Its version is ${version}. To replace a deployed manifest it must be higher: --revision sets the last number.`);
}
