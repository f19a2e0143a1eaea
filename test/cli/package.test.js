// The package as a stranger gets it: packed, and installed in an empty folder.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import https from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { generateCertificates } from "office-addin-dev-certs";
import { startServer } from "../support/command";
import { workbookOf } from "../support/files";
import { getSecurely } from "../support/https";
import { addressesIn } from "../support/manifest";
import { launchBrowser, openSandbox } from "../support/sandbox";
import { closeToTable1, readTable1 } from "../support/table1";

const folder = mkdtempSync(path.join(tmpdir(), "abovewater-"));
const at = (...names) => path.join(folder, ...names);
const shell = (command, cwd = folder) =>
  execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
const filesIn = (root) =>
  readdirSync(root, { recursive: true }).filter((name) => statSync(path.join(root, name)).isFile());

beforeAll(() => {
  const tarball = shell(`npm pack --silent --pack-destination "${folder}"`, process.cwd()).trim();
  writeFileSync(at("package.json"), "{}");
  shell(`npm install --prefer-offline --no-audit --no-fund ./${tarball}`);
});
afterAll(() => rmSync(folder, { recursive: true }));

test("abovewater try inserts Table 1, with an office.js that is not in our package", async () => {
  expect(filesIn(at("node_modules/abovewater")).filter((name) => /office(\.debug)?\.js|^src|^test/.test(name))).toEqual(
    [],
  );
  const script = realpathSync(at("node_modules/abovewater/build/cli/abovewater.mjs"));
  const [server, browser] = await Promise.all([startServer(["try"], { script, cwd: folder }), launchBrowser()]);
  try {
    const sandbox = await openSandbox(browser, server.address);
    await sandbox.press("Insert grid");
    expect(await readTable1(sandbox)).toEqual(closeToTable1());
    expect(sandbox.problems).toEqual([]);
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
});

test.each(["csv", "xlsx"])("abovewater screen finds the paper's example under water in a %s file", (kind) => {
  const rows = [
    ["Loan ID", "Loan amount", "Vehicle value", "APR", "Term"],
    ["A-1", "20000", "25000", "12%", "84"],
  ];
  const xml = rows.map(
    (row) => `<row>${row.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join("")}</row>`,
  );
  writeFileSync(at(`book.${kind}`), kind === "csv" ? rows.join("\n") : workbookOf({ Book: xml.join("") }));
  const [names, loan] = shell(`npx --no abovewater screen book.${kind}`)
    .split(/\r?\n/)
    .map((line) => line.split(","));
  expect(Number(loan[names.indexOf("first_month")])).toBeCloseTo(20.4, 2);
});

test.each([
  ["import", "mjs", 'import { criticalRate } from "abovewater";'],
  ["require", "cjs", 'const { criticalRate } = require("abovewater");'],
])("the library loads by %s", (_, extension, line) => {
  writeFileSync(
    at(`use.${extension}`),
    `${line} console.log(criticalRate({ ltv: 0.85, depreciation: 0.02, term: 60 }).rate);`,
  );
  expect(Number(execFileSync(process.execPath, [at(`use.${extension}`)]))).toBeCloseTo(0.2462149800279, 11);
});

test("its types serve both ways, and make a caller look at the kind", () => {
  const source = `import { criticalRate } from "abovewater";
    const result = criticalRate({ ltv: 0.85, depreciation: 0.02, term: 60, curve: [[12, 0.8]] });
    export const rate: number = result.kind === "rate" ? result.rate : 0;
    // @ts-expect-error
    result.rate;`;
  for (const name of ["typed.mts", "typed.cts"]) writeFileSync(at(name), source);
  const flags = ["--strict", "--noEmit", "--module", "node16", "--lib", "es2020", "typed.mts", "typed.cts"];
  const compiled = spawnSync(process.execPath, [path.resolve("node_modules/typescript/bin/tsc"), ...flags], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(compiled).toMatchObject({ status: 0, stdout: "" });
});

test("an exported site, served under a sub-path, has every address of its manifest, pane and help", async () => {
  await generateCertificates(at("ca.crt"), at("site.crt"), at("site.key"));
  const server = https.createServer(
    { cert: readFileSync(at("site.crt")), key: readFileSync(at("site.key")) },
    ({ url }, response) => {
      const file = at("site", url.replace("/tools/lending/", ""));
      if (url.startsWith("/tools/lending/") && existsSync(file)) response.end(readFileSync(file));
      else response.writeHead(404).end();
    },
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const base = `https://127.0.0.1:${server.address().port}/tools/lending/`;
    shell(`npx --no abovewater export --url ${base} --out site`);
    const text = (name) => readFileSync(at("site", name), "latin1");
    const files = filesIn(at("site"));
    expect(
      files.filter((name) => /localhost|univer\b|univerjs/i.test(text(name)) || /sandbox|office/.test(name)),
    ).toEqual([]);

    const linked = files
      .filter((name) => name.endsWith(".html"))
      .flatMap((name) =>
        [...text(name).matchAll(/(?:src|href)="(?!https:)([^"]*)"/g)].map(
          ([, link]) => new URL(link, base + name).href,
        ),
      );
    for (const url of new Set([...addressesIn(text("manifest.xml"), text("functions.json")), ...linked])) {
      expect(url.startsWith(base)).toBe(true);
      expect([url, (await getSecurely(url, readFileSync(at("ca.crt")))).status]).toEqual([url, 200]);
    }
  } finally {
    server.close();
  }
});
