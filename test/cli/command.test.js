import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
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
  expect(run(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("abovewater export --url") });
  expect(run(["--version"]).stdout.trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});

test("a mistake gets one line, and nothing is written", () => {
  const out = path.join(scratch, "site");
  for (const [args, message] of [
    [[], "name a command"],
    [["start"], '"start" is not a command'],
    [["try", "--port", "1"], "--port"],
    [["export", "--url", "https://a.example"], "needs --url"],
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
    expect(output()).toContain("Upload My Add-in");
  } finally {
    await stop();
  }
});
