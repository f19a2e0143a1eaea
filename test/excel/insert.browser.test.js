import { closeToTable1 } from "../support/table1";
import { withSandbox } from "../support/withSandbox";

const open = withSandbox();

/** All that a user could see of the workbook. */
const workbookOf = ({ page }) =>
  page.evaluate(() => {
    const book = window.univerAPI.getActiveWorkbook();
    const sheets = book.getSheets().map((sheet) => {
      const range = sheet.getRange("A1:Z130");
      const looks = range.getCellDatas().map((row) =>
        row.map((cell) => {
          const { bg, cl, bl, fs, st, bd, ht, n } = book.getWorkbook().getStyles().getStyleByCell(cell) ?? {};
          return [bg?.rgb, cl?.rgb ?? "#000000", bl ?? 0, fs ?? 11, st?.s ?? 0, bd?.t?.s, ht ?? 0, n?.pattern].join();
        }),
      );
      const widths = Array.from({ length: 26 }, (_, column) => sheet.getColumnWidth(column));
      const rules = sheet.getConditionalFormattingRules().map(({ cfId }) => cfId);
      return {
        name: sheet.getSheetName(),
        values: range.getValues(),
        formulas: range.getFormulas(),
        looks,
        widths,
        rules,
      };
    });
    return { sheets, active: book.getActiveSheet().getSheetName(), charts: window.sandbox.charts().length };
  });

async function expectRefusal(sandbox, message) {
  await sandbox.read("A1");
  const before = await workbookOf(sandbox);
  const shown = await sandbox.press("Insert grid");
  expect(shown).toContain(message);
  expect(shown).toContain("The workbook is as it was.");
  await sandbox.read("A1");
  expect(await workbookOf(sandbox)).toEqual(before);
}

const FAILURE_POINTS = [
  { name: "Add" },
  { name: "NumberFormat", skip: 4 },
  { name: "Formulas", skip: 12 },
  { name: "SetXAxisValues", skip: 13 },
];

test("on a new sheet, whatever goes wrong leaves the workbook as it was", async () => {
  const sandbox = await open();
  await sandbox.fill({ "Add charts (the paper's Figure 3)": true });
  await sandbox.setFaults({ editing: true });
  await expectRefusal(sandbox, "A cell is being edited");
  await sandbox.setFaults({ editing: false, protectedWorkbook: true });
  await expectRefusal(sandbox, "protected");
  await sandbox.setFaults({ protectedWorkbook: false });
  for (const failAt of [...FAILURE_POINTS, { name: "Select" }]) {
    await sandbox.setFaults({ failAt });
    await expectRefusal(sandbox, "Excel could not finish");
  }

  await sandbox.setFaults({ failAt: { name: "Formulas", thenEditing: true } });
  expect(await sandbox.press("Insert grid")).toContain(
    'When the editing ends, the unfinished sheet "Critical rate" will be removed.',
  );
  await sandbox.setFaults({ editing: false });
  await sandbox.page.waitForFunction(() => window.univerAPI.getActiveWorkbook().getSheets().length === 1);
});

test("at the selected cell, it needs empty cells, and a failure gives back the user's formats", async () => {
  const sandbox = await open({ query: "?excelApi=1.20" });
  await sandbox.addSheet("Mine", [["my title"]]);
  await sandbox.fill({ "Put it": "At the selected cell", "Add charts (the paper's Figure 3)": true });
  await sandbox.select("B3");

  for (const [cell, content] of [
    ["E60", 0],
    ["K10", '=""'],
    ["A20", "=SEQUENCE(1,3)"],
  ]) {
    await sandbox.edit(cell, content);
    await expectRefusal(sandbox, "but there is something in");
    await sandbox.onSheet((sheet, at) => void sheet.getRange(at).clearContent(), cell);
  }
  await sandbox.onSheet((sheet) => void sheet.getRange("D30:E30").merge());
  await sandbox.select("B3");
  await expectRefusal(sandbox, "merged cells");
  await sandbox.onSheet((sheet) => void sheet.getRange("D30:E30").breakApart());
  await sandbox.select("B3");
  await sandbox.setFaults({ protectedSheets: true });
  await expectRefusal(sandbox, "This sheet is protected");
  await sandbox.setFaults({ protectedSheets: false });

  await sandbox.onSheet((sheet) => {
    sheet.getRange("C5:E9").setBackground("#FFCC00").setFontWeight("bold").setNumberFormat("@");
    const rule = sheet.newConditionalFormattingRule().whenNumberGreaterThan(5).setItalic(true);
    sheet.addConditionalFormattingRule(rule.setRanges([sheet.getRange("B3:B9").getRange()]).build());
  });
  for (const failAt of FAILURE_POINTS) {
    await sandbox.setFaults({ failAt });
    await expectRefusal(sandbox, "Excel could not finish");
  }

  expect(await sandbox.press("Insert grid")).toContain("The grid is in B3:");
  expect((await sandbox.read("D8:H87")).flat()).toEqual(closeToTable1());
  expect(await sandbox.read("A1")).toEqual([["my title"]]);
  expect(await sandbox.sheetNames()).toEqual(["Examples", "Mine"]);
});
