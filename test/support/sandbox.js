import { chromium } from "playwright-core";

export function launchBrowser(executablePath = process.env.CHROMIUM) {
  return chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });
}

/** Opens the sandbox, and returns ways to use it as an analyst would and to read what happened. */
export async function openSandbox(
  browser,
  address,
  { query = "", viewport = { width: 1400, height: 900 }, settings } = {},
) {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(45_000);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.route(
    (url) => !url.href.startsWith(`${address}/`),
    (route) => {
      problems.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  if (settings !== undefined) {
    const stored = JSON.stringify({ abovewater: JSON.stringify(settings) });
    await page.addInitScript((text) => void (sessionStorage["workbook settings"] ??= text), stored);
  }
  await page.goto(`${address}/${query}`);
  await page.waitForFunction(() => window.univerAPI);
  const pane = page.frameLocator('iframe[title="Above Water"]');

  const sandbox = {
    page,
    pane,
    problems,
    frame: () => page.frames().find((candidate) => candidate.url().endsWith("taskpane.html")),
    button: (name) => pane.getByRole("button", { name }),
    field: (label) => pane.getByLabel(label, { exact: true }),
    tab: (name) => pane.getByRole("tab", { name }).click(),

    /** Fills text fields, chooses options by their text, and sets switches. */
    async fill(fields) {
      for (const [label, value] of Object.entries(fields)) {
        const field = sandbox.field(label);
        if (typeof value === "boolean") await field.setChecked(value);
        else if (await field.evaluate((element) => element.tagName === "SELECT"))
          await field.selectOption({ label: value });
        else await field.fill(value);
      }
    },

    async idle() {
      await pane.getByRole("progressbar").waitFor({ state: "detached", timeout: 300_000 });
      return (await pane.locator("[role=alert], [role=status]").allInnerTexts()).at(-1) ?? "";
    },

    /** Presses a button, waits for its work, and returns the last message in the pane. */
    async press(name) {
      await sandbox.button(name).click();
      return sandbox.idle();
    },

    setFaults: (faults) => page.evaluate((given) => void Object.assign(window.sandbox.faults, given), faults),
    sheetNames: () =>
      page.evaluate(() =>
        window.univerAPI
          .getActiveWorkbook()
          .getSheets()
          .map((sheet) => sheet.getSheetName()),
      ),
    charts: () => page.evaluate(() => window.sandbox.charts()),
    /** These three describe the active sheet. */
    validations: () => page.evaluate(() => window.sandbox.validations()),
    tables: () => page.evaluate(() => window.sandbox.tables()),
    printSetup: () => page.evaluate(() => window.sandbox.printSetup()),
    /** How often settings were saved, and why Excel would have cleared Undo. */
    undo: () => page.evaluate(() => window.sandbox.undo),
    showSheet: (name) =>
      page.evaluate((wanted) => void window.univerAPI.getActiveWorkbook().getSheetByName(wanted).activate(), name),

    /** Runs `use(sheet, argument)` in the page, on the active sheet. */
    onSheet: (use, argument) =>
      page.evaluate(`(${use})(window.univerAPI.getActiveWorkbook().getActiveSheet(), ${JSON.stringify(argument)})`),
    select: (cells) => sandbox.onSheet((sheet, at) => void sheet.getRange(at).activate(), cells),
    edit: (cell, value) =>
      sandbox.onSheet((sheet, [at, given]) => void sheet.getRange(at).setValue(given), [cell, value]),
    clear: (cells) => sandbox.onSheet((sheet, at) => void sheet.getRange(at).clearContent(), cells),
    /** `row` counts from 1, as its heading does. */
    deleteRow: (row) => sandbox.onSheet((sheet, number) => void sheet.deleteRow(number - 1), row),

    /** Types into a cell. Unlike `edit`, which is a paste, this meets the cell's validation. */
    async type(cell, text) {
      await page.locator("#sheet canvas[id^=univer-sheet-main]").click({ position: { x: 20, y: 8 } });
      await sandbox.select(cell);
      await page.keyboard.type(text, { delay: 30 });
      await page.keyboard.press("Enter");
    },
    formula: (cell) => sandbox.onSheet((sheet, at) => sheet.getRange(at).getFormula(), cell),

    /** The active sheet's cells once calculated: all of them, or a range. `how` can ask for the display text. */
    async read(cells, how = "getValues") {
      await page.evaluate(() => window.univerAPI.getFormula().onCalculationResultApplied(60_000));
      return sandbox.onSheet(
        (sheet, [at, method]) => (at ? sheet.getRange(at) : sheet.getDataRange())[method](),
        [cells, how],
      );
    },

    /** Adds a sheet that holds `rows` exactly: text stays text, but for errors. */
    addSheet: (name, rows) =>
      page.evaluate(
        ([sheetName, values]) => {
          const cellOf = (v) => (v === null ? {} : typeof v === "object" ? v : { v, t: typeof v === "number" ? 2 : 1 });
          const cellData = { ...values.map((row) => ({ ...row.map(cellOf) })) };
          const sheet = { cellData, rowCount: values.length + 200, columnCount: 40 };
          window.univerAPI.getActiveWorkbook().insertSheet(sheetName, { sheet });
        },
        [name, rows],
      ),
  };
  return sandbox;
}
