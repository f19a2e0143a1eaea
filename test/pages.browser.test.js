import { readdirSync, readFileSync } from "node:fs";

let server, browser, page;
beforeAll(async () => {
  ({ server, browser } = await (await importOnce("./kept.js")).keptBrowser());
});
afterEach(() => page.close());

test("no equation or example in Help is clipped, on a wide screen or a narrow one", async () => {
  page = await browser.newPage();
  const overflows = [];
  for (const name of readdirSync("dist/help").filter((file) => file.endsWith(".html"))) {
    await page.goto(`${server.address}/help/${name}`);
    for (const width of [1400, 320]) {
      await page.setViewportSize({ width, height: 800 });
      const found = await page.$$eval("pre", (blocks) => blocks.map((block) => block.scrollWidth - block.clientWidth));
      overflows.push(...found.map((pixels) => ({ name, width, pixels })));
    }
  }
  expect(overflows.length).toBeGreaterThan(0);
  expect(overflows.filter(({ pixels }) => pixels > 0)).toEqual([]);
});

test("the pane's policy lets Office.js open its trust frame, and lets no other frame open", async () => {
  // This test's server, under its other name, stands in for Microsoft's.
  const office = server.address.replace("localhost", "127.0.0.1");
  const [policy] = /<meta\s+http-equiv="Content-Security-Policy"[^>]*>/.exec(
    readFileSync("dist/taskpane.html", "utf8"),
  );
  page = await browser.newPage();
  await page.goto(`${server.address}/help/guide.html`);
  const frames = [office, server.address].map((origin) => `<iframe src="${origin}/help/limits.html"></iframe>`);
  await page.setContent(
    `<head>${policy.replaceAll("https://appsforoffice.microsoft.com", office)}</head>${frames.join("")}`,
  );
  const opened = page
    .frames()
    .slice(1)
    .map((frame) => frame.url());
  expect(opened.filter((url) => url.startsWith("http"))).toEqual([`${office}/help/limits.html`]);
});
