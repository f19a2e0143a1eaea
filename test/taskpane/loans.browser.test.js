import { gapAt, isCovered, peakGap } from "../support/definition";
import { seededRandom } from "../support/random";
import { withSandbox } from "../support/withSandbox";

const open = withSandbox();
const HEADER = ["Loan ID", "Amount", "Collateral value", "APR", "Term"];

async function openLoans(name, rows, selection) {
  const sandbox = await open();
  await sandbox.tab("Loans");
  await sandbox.addSheet(name, rows);
  await sandbox.select(selection);
  return sandbox;
}

async function readReport(sandbox) {
  const cells = await sandbox.read();
  const header = cells.findIndex(([first]) => first === "Source row");
  const loans = cells.slice(header + 1).filter(([row]) => row !== null);
  return {
    loans: loans.map((row) => Object.fromEntries(cells[header].map((name, column) => [name, row[column]]))),
    summary: (label) => cells.find(([first]) => first === label).slice(3, 11),
    firstLoanRow: header + 2,
    text: cells.flat().join(" "),
  };
}

test("a new user can insert the sample and screen it", async () => {
  const sandbox = await open();
  await sandbox.tab("Loans");
  await sandbox.press("Insert a sample");
  expect((await sandbox.read("A2"))[0][0]).toContain("Made-up");
  await sandbox.press("Read selection");
  expect(await sandbox.press("Screen loans")).toMatch(/Screened 40 loans: .* 1 unreadable/);
  const { loans } = await readReport(sandbox);
  expect(new Set(loans.map((loan) => loan.Verdict)).size).toBe(5);
  expect(loans.at(-2).Note).toBe('APR "6,9" was read as 6.9%');
});

test("an untidy tape is screened whole from any selection, and its ids stay as they were", async () => {
  const ids = ["=1+1", "-A1", "00123", "1-2", "'x", "<img src=x>", " TRUE"];
  const rows = [
    ["Book at year end"],
    [],
    HEADER,
    [ids[0], 20000, 25000, 0.12, "84 months"],
    [ids[1], "21.250,00", 25000, "6,9 %", 60],
    [],
    [ids[2], 30000, 25000, 0.069, 60],
    [ids[3], 23750, 25000, 3, 84],
    [ids[4], 10000, { f: "=1/0" }, 0.05, 60],
    [ids[5], 10000, 25000, null, 60],
    [ids[6], 10000, 25000, 0.05, 60],
    [{ v: 42, t: 2, s: { n: { pattern: "00000" } } }, 10000, 25000, 0.05, 60],
    ["Total", 135000],
  ];
  const sandbox = await openLoans("Tape", rows, "A1");
  await sandbox.page.evaluate(() => window.univerAPI.getFormula().executeCalculation());
  await sandbox.read();
  for (const selection of ["A1", "B4", "C9", "A:E", "A3:E13"]) {
    await sandbox.page.evaluate(() => void window.univerAPI.getActiveWorkbook().getSheetByName("Tape").activate());
    await sandbox.select(selection);
    await sandbox.press("Read selection");
    expect(await sandbox.press("Screen loans")).toContain(
      "Screened 8 loans: 3 covered, 3 not covered, 2 unreadable. Left out as totals: row 13.",
    );
  }
  const { loans, summary, firstLoanRow, text } = await readReport(sandbox);
  expect(loans.map((loan) => loan.Id)).toEqual([...ids, 42]);
  expect(await sandbox.read(`B${firstLoanRow + 7}`, "getDisplayValues")).toEqual([["00042"]]);
  expect(loans.map((loan) => loan["Source row"])).toEqual([4, 5, 7, 8, 9, 10, 11, 12]);
  expect(loans.slice(3, 6).map((loan) => loan.Note)).toEqual([
    "APR 3 was read as 3%",
    "collateral value is #DIV/0!",
    "APR is blank",
  ]);
  expect(loans[0]).toMatchObject({
    LTV: 0.8,
    Verdict: "not covered because of the rate",
    "First month under water": expect.closeTo(20.403, 3),
    "Last month under water": expect.closeTo(60.479, 3),
    "Peak shortfall": expect.closeTo(1375.4, 2),
  });
  expect(loans[1]).toMatchObject({
    "Critical APR": expect.closeTo(0.222142, 6),
    Headroom: expect.closeTo(0.153142, 6),
  });
  expect(summary("Unreadable").slice(0, 3)).toEqual([2, 0.25, 20000]);
  expect(text).toContain("Tape!A3:E13");
  expect((await sandbox.read(undefined, "getFormulas")).flat().filter(Boolean)).toEqual([]);
});

test("it asks where columns tie, and notices a table that has changed", async () => {
  const sandbox = await openLoans(
    "Tape",
    [
      [...HEADER, "Rate"],
      ["A", 20000, 25000, 0.12, 84, 0.01],
    ],
    "A1",
  );
  await sandbox.press("Read selection");
  await sandbox.pane.getByText('"APR" and "Rate" fit equally').waitFor();
  expect(await sandbox.button("Screen loans").isDisabled()).toBe(true);
  await sandbox.fill({ "APR column": "F: Rate" });
  await sandbox.onSheet((sheet) => void sheet.insertColumnBefore(1));
  expect(await sandbox.press("Screen loans")).toContain("moved or changed");
  await sandbox.onSheet((sheet) => void sheet.deleteColumn(1));
  expect(await sandbox.press("Screen loans")).toContain("1 covered");
});

test("a tape too large for one payload goes in chunks, and Cancel or a failure leaves no sheet", async () => {
  const between = seededRandom(7);
  const loans = Array.from({ length: 3000 }, () => ({
    ltv: between(0.6, 1.3),
    rate: between(0, 0.015),
    term: 12 * Math.floor(between(2, 8)),
    depreciation: 0.02,
  }));
  // With ids this long, the tape is 6 MB to read and as much to write.
  const rows = loans.map(({ ltv, rate, term }, index) => [
    `${index}-`.padEnd(2000, "x"),
    20000 * ltv,
    20000,
    rate * 12,
    term,
  ]);
  const sandbox = await openLoans("Tape", [HEADER, ...rows], "B2");
  await sandbox.press("Read selection");

  await sandbox.setFaults({ delay: 100 });
  await sandbox.button("Screen loans").click();
  await sandbox.page.waitForFunction(() => window.univerAPI.getActiveWorkbook().getSheetByName("Loan screen"));
  await sandbox.button("Cancel").click();
  expect(await sandbox.idle()).toBe("Cancelled. The workbook is as it was.");
  await sandbox.setFaults({ delay: 0, failAt: { name: "Formulas", skip: 35 } });
  expect(await sandbox.press("Screen loans")).toContain("The workbook is as it was.");
  expect(await sandbox.sheetNames()).toEqual(["Examples", "Tape"]);

  await sandbox.press("Screen loans");
  const report = await readReport(sandbox);
  const total = (of) =>
    expect.closeTo(
      loans.reduce((sum, loan) => sum + 20000 * Math.max(0, of(loan)), 0),
      2,
    );
  expect(report.loans.map((loan) => loan.Verdict === "covered")).toEqual(loans.map(isCovered));
  expect(report.summary("All loans").slice(0, 4)).toEqual([3000, 1, total((loan) => loan.ltv), total(peakGap)]);
  expect(report.summary("Covered")[4]).toBe(loans.filter((loan) => isCovered({ ...loan, depreciation: 0.025 })).length);
  const [{ series }] = await sandbox.charts();
  for (const [index, depreciation] of [0.02, 0.025].entries()) {
    const { x, y } = series[index];
    expect(y).toEqual(x.map((month) => total((loan) => gapAt(month, { ...loan, depreciation }))));
    expect([x[0], y.at(-1)]).toEqual([0, 0]);
  }
});

test("what cannot be a tape is refused with its cause", async () => {
  const sandbox = await openLoans("Empty", [], "A1");
  expect(await sandbox.press("Read selection")).toContain("This sheet is empty");
  await sandbox.addSheet("Unsplit", [["id;amount;value;apr;term"], ["A;20000;25000;7;60"]]);
  expect(await sandbox.press("Read selection")).toContain("Text to Columns");
  await sandbox.addSheet("Huge", [HEADER]);
  expect(await sandbox.press("Read selection")).toContain("no loans under it");
  await sandbox.onSheet((sheet) => void sheet.setRowCount(500_100).getRange("A500002").setValue("last"));
  await sandbox.select("A:E");
  expect(await sandbox.press("Read selection")).toContain(
    "The selection has 500,001 rows. Screen 500,000 loans at most",
  );
});
