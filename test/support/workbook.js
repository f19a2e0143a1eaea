/** Ways to edit and read the workbook. `evaluate` runs a function beside it: in the sandbox's page, or in the engine. */
export function workbookActions(evaluate) {
  const actions = {
    evaluate,
    async until(holds) {
      while (!(await evaluate(holds))) await new Promise((resolve) => setTimeout(resolve, 20));
    },
    setFaults: (faults) => evaluate((given) => void Object.assign(window.sandbox.faults, given), faults),
    sheetNames: () =>
      evaluate(() =>
        window.univerAPI
          .getActiveWorkbook()
          .getSheets()
          .map((sheet) => sheet.getSheetName()),
      ),
    charts: () => evaluate(() => window.sandbox.charts()),
    /** These three describe the active sheet. */
    validations: () => evaluate(() => window.sandbox.validations()),
    tables: () => evaluate(() => window.sandbox.tables()),
    printSetup: () => evaluate(() => window.sandbox.printSetup()),
    /** How often settings were saved, and why Excel would have cleared Undo. */
    undo: () => evaluate(() => window.sandbox.undo),
    showSheet: (name) =>
      evaluate((wanted) => void window.univerAPI.getActiveWorkbook().getSheetByName(wanted).activate(), name),

    /** Runs `use(sheet, argument)` in the page, on the active sheet. */
    onSheet: (use, argument) =>
      evaluate(`(${use})(window.univerAPI.getActiveWorkbook().getActiveSheet(), ${JSON.stringify(argument)})`),
    select: (cells) => actions.onSheet((sheet, at) => void sheet.getRange(at).activate(), cells),
    edit: (cell, value) =>
      actions.onSheet((sheet, [at, given]) => void sheet.getRange(at).setValue(given), [cell, value]),
    clear: (cells) => actions.onSheet((sheet, at) => void sheet.getRange(at).clearContent(), cells),
    /** `row` counts from 1, as its heading does. */
    deleteRow: (row) => actions.onSheet((sheet, number) => void sheet.deleteRow(number - 1), row),

    formula: (cell) => actions.onSheet((sheet, at) => sheet.getRange(at).getFormula(), cell),

    /** The active sheet's cells once calculated: all of them, or a range. `how` can ask for the display text. */
    async read(cells, how = "getValues") {
      await evaluate(() => window.sandbox.calculated());
      return actions.onSheet(
        (sheet, [at, method]) => (at ? sheet.getRange(at) : sheet.getDataRange())[method](),
        [cells, how],
      );
    },

    /** Adds a sheet that holds `rows` exactly: text stays text, but for errors. */
    addSheet: (name, rows) =>
      evaluate(
        ([sheetName, values]) => {
          const cellOf = (v) => (v === null ? {} : typeof v === "object" ? v : { v, t: typeof v === "number" ? 2 : 1 });
          const cellData = { ...values.map((row) => ({ ...row.map(cellOf) })) };
          const sheet = { cellData, rowCount: values.length + 200, columnCount: 40 };
          window.univerAPI.getActiveWorkbook().insertSheet(sheetName, { sheet });
        },
        [name, rows],
      ),
  };
  return actions;
}

/** Runs beside the workbook. Leaves it and the host as they were at first, with only the sheet of examples. */
export async function resetWorkbook() {
  const { univerAPI, sandbox } = window;
  const book = univerAPI.getActiveWorkbook();
  for (const fault of Object.keys(sandbox.faults)) delete sandbox.faults[fault];
  await sandbox.calculated();
  // A drawn sheet is validated once the page is idle, and Univer reports an error if the sheet has gone by then.
  if (window.document?.querySelector("canvas"))
    await new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 100));
  const used = book.getSheets();
  sandbox.firstSheet ??= JSON.stringify({ ...used[0].getSheet().getSnapshot(), id: undefined });
  const { name, ...sheet } = JSON.parse(sandbox.firstSheet);
  const fresh = book.insertSheet("Fresh", { sheet });
  for (const old of used) book.deleteSheet(old);
  fresh.setName(name).activate().getRange("A1").activate();
  Object.assign(sandbox.undo, { settingsSaves: 0, losses: [], groupedBatches: 0, isInGroup: false });
  await sandbox.calculated();
}
