// The files that each command gives out. A site is a closed list, so no request can reach any other file.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** From a path such as "help/functions.html" to its contents. */
export type Site = Map<string, () => Buffer | string>;

/** The built command lives in build/cli. */
const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));
/** The address in manifest.xml and functions.json as they are built. */
const BUILT_FOR = "https://localhost:3000";
const OFFICE_JS_TAG = /<script src="https:\/\/appsforoffice\.microsoft\.com\/[^"]*office\.js"><\/script>/;

const packageText = (file: string): string => readFileSync(path.join(PACKAGE, file), "utf8");

export const packageVersion = (): string => (JSON.parse(packageText("package.json")) as { version: string }).version;

function filesIn(folder: string, prefix = ""): [string, () => Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, () => Buffer][] => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(file, `${prefix}${entry.name}/`);
    return entry.isFile() ? [[prefix + entry.name, () => readFileSync(file)]] : [];
  });
}

/** The add-in and its manifest, for `address`, which has no slash at its end. */
export function addInSite(address: string): Site {
  const site: Site = new Map(filesIn(path.join(PACKAGE, "dist")));
  const moved = (file: string, to: string) => () => packageText(file).split(BUILT_FOR).join(to);
  site.set("functions.json", moved("dist/functions.json", address));
  site.set("manifest.xml", moved("manifest.xml", address.replace(/&/g, "&amp;")));
  return site;
}

export function sandboxSite(address: string): Site {
  const officeJs = path.dirname(createRequire(import.meta.url).resolve("@microsoft/office-js/package.json"));
  const site: Site = new Map([
    ...addInSite(address),
    ...filesIn(path.join(PACKAGE, "build/sandbox"), "sandbox/"),
    ...filesIn(path.join(officeJs, "dist"), "office-js/"),
  ]);
  const localTags = '<script src="sandbox/frame.js"></script><script src="office-js/office.js"></script>';
  site.set("taskpane.html", () => packageText("dist/taskpane.html").replace(OFFICE_JS_TAG, localTags));
  site.set("", () => packageText("build/sandbox/index.html"));
  site.delete("manifest.xml");
  return site;
}
