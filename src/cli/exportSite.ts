import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { addInSite, packageVersion } from "./site";

function hostedAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:")
    throw new Error(`--url must be an HTTPS address, such as https://host/path, not "${text}"`);
  if (url.search || url.hash || url.username || url.password) {
    throw new Error("--url must be a plain address, with no query, fragment or password");
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/**
 * Writes the add-in as a static site for `url`, and returns the manifest's address and version. The version is the
 * release's, then `revision`, so that any later release is higher still.
 */
export function exportSite(url: string, folder: string, revision: number): { address: string; version: string } {
  const address = hostedAddress(url);
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw new Error(`${folder} is not empty; name a new or empty folder`);
  const site = addInSite(address);
  const version = `${packageVersion()}.${revision}`;
  const manifest = String(site.get("manifest.xml")?.());
  site.set("manifest.xml", () => manifest.replace(/<Version>.*?</, `<Version>${version}<`));
  try {
    for (const [name, contents] of site) {
      const file = path.join(folder, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, contents(), { flag: "wx" });
    }
  } catch (error) {
    // Half a site must not be uploaded, or block the next try.
    const written = [...site.keys()].map((name) => path.join(folder, name.split("/")[0])).filter(existsSync);
    for (const entry of written) rmSync(entry, { recursive: true, force: true });
    throw error;
  }
  return { address, version };
}
