import { openTable, rowsOf, sheetOf, sourceOf, textCell, workbookOf, zipOf } from "../support/files";

const open = (contents, options) => openTable(sourceOf(contents), options);
const formatted = (basicValue, numberFormat) => ({ type: "FormattedNumber", basicValue, numberFormat });
const error = (basicValue) => ({ type: "Error", basicValue });
const one = (text) => `<row r="1">${textCell("A1", text)}</row>`;

test("cells come as Excel would give them, in their own rows and columns", async () => {
  const rows = `<row r="2">${textCell("B2", "00123")}${textCell("C2", "=1+1")}${textCell("D2", "#N/A")}</row>
    <row r="4"><c r="A4"><v>20000.5</v></c><c r="B4" s="1"><v>0.072</v></c><c r="C4" s="2"><v>45000</v></c>
      <c r="D4" s="3"><v>42</v></c><c r="E4" s="1"/><c r="F4" t="b"><v>1</v></c></row>
    <row r="5"><c r="A5" t="e"><f>1/0</f><v>#DIV/0!</v></c><c r="B5"><f>1+1</f><v>2</v></c>
      <c r="C5"><f>1+2</f></c><c r="D5"><f>1+2</f><v></v></c><c r="E5"><f>1+2</f><v/></c>
      <c r="F5" t="str"><f>""</f><v></v></c><c r="G5" t="e"><v>#N/A</v></c><c r="H5"><v></v></c></row>
    <row r="900"><c r="A900" s="1"/></row>`;
  const uncalculated = error("#NOT CALCULATED");
  expect(await rowsOf(await open(workbookOf({ Loans: rows })))).toEqual([
    [],
    [null, "00123", "=1+1", "#N/A"],
    [],
    [20000.5, formatted(0.072, "0.00%"), formatted(45000, "m/d/yy"), formatted(42, "00000"), null, true],
    [error("#DIV/0!"), 2, uncalculated, uncalculated, uncalculated, null, error("#N/A"), null],
  ]);
});

test("in a workbook that was not calculated, a formula's 0 stands only among the results of its like", async () => {
  const formula = (f, v) => ({ f, v });
  const Loans = sheetOf([
    [formula("E1*2", 0), formula("F1*2", 5), formula("G1*2", 9), 0],
    [formula("E2*2", 0), formula("F2*2", 0), formula("G2*2", 0), 0],
    [formula("SUM(A1:A2)", 7), formula("F3*2", 6), formula("G3*2", 0), 0],
    [null, formula("SUM(B1:B3)", 0)],
  ]);
  const read = async (calculation) => rowsOf(await open(workbookOf({ Loans }, { calculation })));
  const none = error("#NOT CALCULATED");
  for (const mark of ['fullCalcOnLoad="1"', 'calcMode="manual" calcOnSave="0"'])
    expect(await read(mark)).toEqual([
      [none, 5, 9, 0],
      [none, 0, none, 0],
      [7, 6, none, 0],
      [null, none],
    ]);
  expect((await read('calcId="191029"')).flat()).not.toContainEqual(none);
});

test("text that is merged down holds for each row, and a sum for only one", async () => {
  const Loans = sheetOf([["Branch 12", 500, "USD 1,500", 1], [null, null, null, 2], [], [null, null, null, 3]]);
  expect(await rowsOf(await open(workbookOf({ Loans }, { merges: ["A1:A3", "B1:B2", "C1:C2"] })))).toEqual([
    ["Branch 12", 500, "USD 1,500", 1],
    ["Branch 12", null, null, 2],
    [],
    [null, null, null, 3],
  ]);
});

test("dates from 1904 are counted from 1900, and other numbers stay", async () => {
  const Loans = '<row r="1"><c r="A1" s="2"><v>0</v></c><c r="B1" s="1"><v>0.5</v></c></row>';
  const [[date, rate]] = await rowsOf(await open(workbookOf({ Loans }, { date1904: true })));
  expect(new Date(Date.UTC(1899, 11, 30 + date.basicValue)).toISOString()).toMatch(/^1904-01-01/);
  expect(rate.basicValue).toBe(0.5);
});

test("a long sheet comes in batches", async () => {
  const numbers = Array.from({ length: 25_000 }, (_, index) => index + 1);
  const Loans = numbers.map((row) => `<row r="${row}"><c r="A${row}"><v>${row}</v></c></row>`).join("");
  expect((await rowsOf(await open(workbookOf({ Loans })))).flat()).toEqual(numbers);
});

test("the first sheet in view that holds cells is read, unless another is named or numbered", async () => {
  const file = workbookOf({ Old: one("old"), Blank: "", Loans: one("loans"), 2024: one("year") }, { hidden: "Old" });
  // A key that is a number comes first.
  expect(await open(file)).toMatchObject({
    sheet: "2024",
    description: 'the sheet "2024" of 4',
  });
  expect((await open(workbookOf({ Old: one("old"), Blank: "", Loans: one("x") }, { hidden: "Old" }))).sheet).toBe(
    "Loans",
  );
  for (const [sheet, text] of [
    ["LOANS", "loans"],
    ["2", "old"],
    [3, "loans"],
    ["2024", "year"],
  ])
    expect(await rowsOf(await open(file, { sheet }))).toEqual([[text]]);
  await expect(open(file, { sheet: "Blank" })).rejects.toThrow(
    'tape has no sheet "Blank" that holds cells; it has "2024", "Old", "Loans"',
  );
});

test("an empty, damaged or oversized workbook gets one line", async () => {
  const Loans = '<row r="1"><c r="A1"><v>20000</v></c></row>';
  const stored = workbookOf({ Loans }, { compression: false });
  const stating = (size) => {
    const file = workbookOf({ Loans: Loans.repeat(100) });
    const name = "xl/worksheets/sheet1.xml";
    // The size unpacked stands 22 bytes before the name in the directory, and 8 before it in the part's own header.
    file.writeUInt32LE(size, file.lastIndexOf(name) - 22);
    file.writeUInt32LE(size, file.indexOf(name) - 8);
    return file;
  };
  for (const [file, problem] of [
    [workbookOf({ Loans: "" }), "is empty"],
    [stored.subarray(0, -200), "is damaged: it cannot be unpacked"],
    [Buffer.from(stored.toString("latin1").replace("20000", "10000"), "latin1"), "is damaged: it cannot be unpacked"],
    [stating(100), "is damaged: it cannot be unpacked"],
    [stating(300e6), "is too large: 301 MB unpacked, where the limit is 200 MB; save the sheet as CSV"],
    [workbookOf({ Loans: '<row r="1"><c r="A1" t="s"><v>7</v></c></row>' }), "is damaged: a sheet cannot be read"],
    [
      zipOf({ "xl/workbook.xml": "<workbook/>", "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${Loans}` }),
      "is damaged: a sheet is cut short",
    ],
    [zipOf({ mimetype: "ods", "content.xml": "<a/>" }), "is a document, but no xlsx workbook"],
  ]) {
    await expect(open(file)).rejects.toThrow(`tape ${problem}`);
  }
  await expect(openTable({ ...sourceOf(stored), size: 201e6 })).rejects.toThrow("is too large: 201 MB, where");
});
