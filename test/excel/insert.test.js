import { fullReport } from "../support/fullReport";
import { inserting, workbookOf } from "../support/inserting";
import { withEngine } from "../support/withSandbox";

const open = withEngine();

async function expectRefusal(sandbox, insert, message) {
  await sandbox.read("A1");
  const before = await workbookOf(sandbox);
  const shown = await insert();
  expect(shown).toContain(message);
  expect(shown).toContain("The workbook is as it was.");
  await sandbox.read("A1");
  expect(await workbookOf(sandbox)).toEqual(before);
}

const FAILURE_POINTS = [{ name: "NumberFormat" }, { name: "Formulas", skip: 2 }, { name: "Formula" }];

test("new sheets appear together, and whatever goes wrong in their cells leaves the workbook as it was", async () => {
  const sandbox = await open();
  const { onNewSheets } = await inserting(sandbox);
  const insert = () => onNewSheets(fullReport("Summary"), fullReport("Loans"));
  await sandbox.setFaults({ editing: true });
  await expectRefusal(sandbox, insert, "A cell is being edited");
  await sandbox.setFaults({ editing: false, protectedWorkbook: true });
  await expectRefusal(sandbox, insert, "protected");
  await sandbox.setFaults({ protectedWorkbook: false });
  const onTheSecond = [
    { name: "Add", skip: 1 },
    { name: "Merge", skip: 1 },
  ];
  for (const failAt of [{ name: "Add" }, ...FAILURE_POINTS, ...onTheSecond]) {
    await sandbox.setFaults({ failAt });
    await expectRefusal(sandbox, insert, "Excel could not finish");
  }

  await sandbox.setFaults({ failAt: { name: "Formulas", thenEditing: true } });
  expect(await insert()).toContain(
    'When the editing ends, the unfinished sheets "Summary" and "Loans" will be removed.',
  );
  await sandbox.setFaults({ editing: false });
  await sandbox.until(() => window.univerAPI.getActiveWorkbook().getSheets().length === 1);

  await sandbox.addSheet("LOANS", [["mine"]]);
  expect(await insert()).toBe('It is on the sheet "Summary 2". It is on the sheet "Loans 2".');
  expect((await workbookOf(sandbox)).active).toBe("Summary 2");
});

test("at the selected cell, it needs empty cells, and a failure gives back the user's formats", async () => {
  const sandbox = await open({ excelApi: "1.13" });
  const { atSelection } = await inserting(sandbox);
  const insert = () => atSelection(fullReport("Full", { row: 2, column: 1 }));
  await sandbox.addSheet("Mine", [["my title"]]);

  for (const [cell, content] of [
    ["E16", 0],
    ["K10", '=""'],
    ["A12", "=SEQUENCE(1,3)"],
  ]) {
    await sandbox.edit(cell, content);
    await expectRefusal(sandbox, insert, "but there is something in");
    await sandbox.clear(cell);
  }
  await sandbox.onSheet((sheet) => void sheet.getRange("D8:E8").merge());
  await expectRefusal(sandbox, insert, "merged cells");
  await sandbox.onSheet((sheet) => void sheet.getRange("D8:E8").breakApart());
  await sandbox.setFaults({ protectedSheets: true });
  await expectRefusal(sandbox, insert, "This sheet is protected");
  await sandbox.setFaults({ protectedSheets: false });

  await sandbox.onSheet((sheet) => {
    sheet.getRange("C5:E11").setBackground("#FFCC00").setFontWeight("bold").setNumberFormat("@");
    const rule = sheet.newConditionalFormattingRule().whenNumberGreaterThan(5).setItalic(true);
    sheet.addConditionalFormattingRule(rule.setRanges([sheet.getRange("B3:B11").getRange()]).build());
  });
  for (const failAt of FAILURE_POINTS) {
    await sandbox.setFaults({ failAt });
    await expectRefusal(sandbox, insert, "Excel could not finish");
  }

  expect(await insert()).toBe("It is in B3:L17.");
  expect((await sandbox.read("C10:C12", "getRawValues")).flat()).toEqual(
    [50, 25, 12.5].map((value) => expect.closeTo(value, 9)),
  );
  expect(await sandbox.read("A1")).toEqual([["my title"]]);
  expect(await sandbox.sheetNames()).toEqual(["Examples", "Mine"]);
  expect(await sandbox.printSetup()).toBeUndefined();

  await sandbox.clear("B3:L17");
  await expectRefusal(
    sandbox,
    () => atSelection(fullReport("Full", { row: 11, column: 1 })),
    "part of it is in a table",
  );
});
