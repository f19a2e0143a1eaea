import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { generateCertificates } from "office-addin-dev-certs";
import { ANSWER_FLAGS } from "../../src/tables/answers";
import { COMMAND, startServer } from "../support/command";
import { getSecurely } from "../support/https";
import { addressesIn } from "../support/manifest";

const scratch = mkdtempSync(path.join(tmpdir(), "abovewater-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const run = (args, env) =>
  spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: "utf8",
    env: { ...process.env, BROWSER: "none", ...env },
  });

function expectOneLineError({ status, stderr }, message) {
  expect(status).toBe(1);
  expect(stderr).toMatch(/^abovewater: [^\n]+\n$/);
  expect(stderr).toContain(message);
}

test("--help and --version", () => {
  expect(run(["--help"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/try.*screen.*serve.*export/s) });
  expect(run(["export", "-h"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--revision") });
  const stdout = run(["--help", "screen"]).stdout + run(["fit", "--help"]).stdout;
  const named = [...ANSWER_FLAGS.map((flag) => `--${flag} `), "prime-auto", "haircut"];
  expect(named.filter((name) => !stdout.includes(name))).toEqual([]);
  expect(run(["--version"]).stdout.trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});

test("a mistake gets one line, and nothing is written", () => {
  const out = path.join(scratch, "site");
  for (const [args, message] of [
    [[], "name a command"],
    [["start"], '"start" is not a command'],
    [["try", "--port", "1"], "--port"],
    [["serve", "--out", out], "--out"],
    [["screen", "tape.csv", "--depreciation", "-1%"], "--depreciation=-1%"],
    [["screen", "tape.csv", "--out", "--json"], "--out needs a value"],
    [["screen", "tape.csv", "--jsno"], "--json?"],
    [["try", "now"], 'try does not take "now"'],
    [["export", "--url", "https://a.example"], "needs --url"],
    [["export", "--url", "https://a.example", "--out", out, "--revision", "1.2"], '--revision is "1.2"'],
    [["export", "--url", "http://a.example", "--out", out], "HTTPS"],
    [["export", "--url", "a.example", "--out", out], "HTTPS"],
    [["export", "--url", "https://a.example/?v=1", "--out", out], "plain address"],
  ]) {
    expectOneLineError(run(args), message);
  }
  expectOneLineError(run(["try"], { PORT: "web" }), 'PORT is "web"');
  expect(existsSync(out)).toBe(false);

  mkdirSync(out);
  writeFileSync(path.join(out, "mine.txt"), "");
  expectOneLineError(run(["export", "--url", "https://a.example", "--out", out]), "not empty");
  expect(readdirSync(out)).toEqual(["mine.txt"]);
});

test("an address is escaped for XML in the manifest, and not in the metadata", () => {
  const out = path.join(scratch, "escaped");
  expect(run(["export", "--url", "https://a.example/r&d/$&/", "--out", out]).status).toBe(0);
  expect(readFileSync(path.join(out, "manifest.xml"), "utf8")).toContain(
    '"https://a.example/r&amp;d/$&amp;/taskpane.html"',
  );
  expect(readFileSync(path.join(out, "functions.json"), "utf8")).toContain('"https://a.example/r&d/$&/help/');
});

test("export's flags may stand before it, and --revision raises the manifest's version and nothing else", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const [plain, raised] = [[], ["--revision", "12"]].map((flags, index) => {
    const out = path.join(scratch, `revision${index}`);
    expect(run(["--url", "https://a.example", "--out", out, "export", ...flags]).status).toBe(0);
    return readFileSync(path.join(out, "manifest.xml"), "utf8");
  });
  expect(plain).toContain(`<Version>${version}.0</Version>`);
  expect(raised).toBe(plain.replace(`<Version>${version}.0<`, `<Version>${version}.12<`));
});

test("try gives out only its own files, and says when its port is taken", async () => {
  const { address, stop } = await startServer(["try"]);
  const { port } = new URL(address);
  async function statusOf(file, method = "GET") {
    const [response] = await once(
      http.request({ host: "127.0.0.1", port, path: file, method, agent: false }).end(),
      "response",
    );
    return response.resume().statusCode;
  }
  try {
    for (const file of ["/", "/taskpane.html?_host_Info=Excel", "/help/guide.html"])
      expect(await statusOf(file)).toBe(200);
    for (const file of [
      "/package.json",
      "/../package.json",
      "/%2e%2e/package.json",
      "/office-js/../package.json",
      "/assets/",
      "/%",
    ]) {
      expect([file, await statusOf(file)]).toEqual([file, 404]);
    }
    expect(await statusOf("/", "POST")).toBe(405);
    expectOneLineError(run(["try"], { PORT: port }), `port ${port} is in use`);
  } finally {
    await stop();
  }
});

test("start:excel serves the add-in over HTTPS, and with no Excel says how to use the web", async () => {
  // With no commands on the path, nothing can add this test's certificate to the system, or find an Excel.
  const env = { HOME: scratch, USERPROFILE: scratch, PATH: "" };
  const script = process.platform === "darwin" ? { env } : { env, script: "scripts/startExcel.mjs" };
  const { address, stop, output } = await startServer(["serve"], script);
  try {
    const get = (url) => getSecurely(url, readFileSync(path.join(scratch, ".office-addin-dev-certs", "ca.crt")));
    const [manifest, metadata] = [await get(`${address}/manifest.xml`), await get(`${address}/functions.json`)];
    expect(metadata.headers["access-control-allow-origin"]).toBe("*");
    for (const url of addressesIn(String(manifest.body), String(metadata.body))) {
      expect(url.startsWith(`${address}/`)).toBe(true);
      expect((await get(url)).status).toBe(200);
    }
    expect((await get(`${address}/sandbox/main.js`)).status).toBe(404);
    for (const advice of ["Upload My Add-in", "local network", "30 days", "5 MB", "10,000 cells", "Excel 2021"])
      expect(output()).toContain(advice);
  } finally {
    await stop();
  }
});

test("serve keeps a certificate that the system does not know, and replaces one that has run out or is damaged", async () => {
  const home = path.join(scratch, "home");
  const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
    path.join(home, ".office-addin-dev-certs", name),
  );
  async function keepsIt() {
    const before = readFileSync(files[0], "utf8");
    const { address, stop } = await startServer(["serve"], { env: { HOME: home, USERPROFILE: home, PATH: "" } });
    try {
      expect((await getSecurely(`${address}/manifest.xml`, readFileSync(files[0]))).status).toBe(200);
    } finally {
      await stop();
    }
    return readFileSync(files[0], "utf8") === before;
  }
  await generateCertificates(...files);
  expect(await keepsIt()).toBe(true);
  rmSync(home, { recursive: true });
  await generateCertificates(...files, 0);
  expect(await keepsIt()).toBe(false);
  writeFileSync(files[2], "not a key");
  expect(await keepsIt()).toBe(false);
});
