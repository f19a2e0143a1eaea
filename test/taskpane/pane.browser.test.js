import { readFileSync } from "node:fs";
import { withSandbox } from "../support/withSandbox";

const open = withSandbox();
const frameOf = ({ page }) => page.frames().find((frame) => frame.url().endsWith("taskpane.html"));
const stored = ({ page }) =>
  page.evaluate(() => JSON.parse(JSON.parse(sessionStorage["workbook settings"] ?? "{}").abovewater ?? "null"));

async function expectAccessible(sandbox) {
  const frame = frameOf(sandbox);
  await frame.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  // Colours that are still fading in would be misjudged.
  await frame.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const { violations } = await frame.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  const overflowing = await frame.evaluate(() =>
    [...document.querySelectorAll("main :is(input, select, button, table, svg, p)")]
      .filter((element) => element.getBoundingClientRect().right > innerWidth)
      .map((element) => element.outerHTML.slice(0, 120)),
  );
  expect(overflowing).toEqual([]);
}

test.each([
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(41, 41, 41)"],
])("in Office's %s theme, every view fits 320 px and axe finds nothing serious", async (theme, background) => {
  const sandbox = await open({ query: `?theme=${theme}` });
  const look = () => [innerWidth, getComputedStyle(document.querySelector(".fui-FluentProvider")).backgroundColor];
  await sandbox.button("Insert grid").waitFor();
  expect(await frameOf(sandbox).evaluate(look)).toEqual([320, background]);
  await expectAccessible(sandbox);
  await sandbox.button("Assumptions").click();
  await sandbox.fill({ Collateral: "Heavy truck (NREL)", "LTVs (%)": "x" });
  await expectAccessible(sandbox);
  await sandbox.tab("Deal");
  await expectAccessible(sandbox);
  await sandbox.tab("Loans");
  await sandbox.press("Insert a sample");
  await sandbox.press("Read selection");
  await expectAccessible(sandbox);
  await sandbox.press("Check this Excel");
  await expectAccessible(sandbox);
});

test("a schedule can be inserted by keyboard alone", async () => {
  const sandbox = await open();
  const { keyboard } = sandbox.page;
  await sandbox.pane.getByRole("tab", { name: "Grid" }).focus();
  await keyboard.press("ArrowRight");
  const focused = () => frameOf(sandbox).evaluate(() => document.activeElement.textContent);
  for (let presses = 0; presses < 15 && (await focused()) !== "Insert schedule"; presses++) await keyboard.press("Tab");
  await keyboard.press("Enter");
  expect(await sandbox.idle()).toContain('"Schedule"');
});

test("settings are kept in the workbook with a version, and damaged ones fall back", async () => {
  const damaged = { version: 1, values: { gridTerms: 7 } };
  const sandbox = await open({ settings: damaged });
  await sandbox.pane.getByText("were damaged").waitFor();
  expect(await sandbox.field("Terms (months)").inputValue()).toBe("12 to 96 step 12");
  expect(await stored(sandbox)).toEqual(damaged);

  await sandbox.fill({ "Terms (months)": "36, 48" });
  await sandbox.pane.getByText("were damaged").waitFor({ state: "detached" });
  expect(await stored(sandbox)).toMatchObject({ version: 1, values: { gridTerms: "36, 48" } });
  await frameOf(sandbox).goto(frameOf(sandbox).url());
  expect(await sandbox.field("Terms (months)").inputValue()).toBe("36, 48");
});

test("the content policy stops the pane from sending anything to another origin", async () => {
  const sandbox = await open();
  const frame = frameOf(sandbox);
  // Our own server, under its other name, is another origin.
  const other = frame.url().replace("localhost", "127.0.0.1");
  const blocked = await frame.evaluate(async (url) => {
    const breach = new Promise((resolve) => document.addEventListener("securitypolicyviolation", resolve));
    await fetch(url).catch(() => undefined);
    return (await breach).violatedDirective;
  }, other);
  expect(blocked).toBe("connect-src");
  expect(sandbox.problems.splice(0).filter((problem) => !/Content Security Policy/i.test(problem))).toEqual([]);
});
