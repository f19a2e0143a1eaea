import { textCell, workbookOf } from "../support/files";
import { withSandbox } from "../support/withSandbox";

const open = withSandbox();

async function openFile({ page }, name, contents) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Open a file" }).click(),
  ]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
  return page.locator("#file-message", { hasText: new RegExp(`^${name}`) }).innerText();
}

/** The active sheet as the add-in reads it. */
const throughOffice = (sandbox, columns) =>
  sandbox.frame().evaluate(`Excel.run(async (context) => {
    const selected = context.workbook.getSelectedRange().load("address");
    const range = selected.worksheet.getRangeByIndexes(1, 0, 1, ${columns}).load("values,valueTypes,numberFormat");
    await context.sync();
    return { address: selected.address, values: range.values[0], types: range.valueTypes[0], formats: range.numberFormat[0] };
  })`);

test("a file's cells reach the add-in as they are in the file, and a bad file adds no sheet", async () => {
  const sandbox = await open();
  const csv = Buffer.from("id;note;Durée;rate\r\n007;=1+1;60;#N/A\r\n", "latin1");
  expect(await openFile(sandbox, "examples.csv", csv)).toContain('is on the sheet "examples 2"');
  expect(await sandbox.read("C1")).toEqual([["Durée"]]);
  expect(await throughOffice(sandbox, 4)).toMatchObject({
    address: "'examples 2'!A1:D2",
    values: ["007", "=1+1", "60", "#N/A"],
    types: ["String", "String", "String", "Error"],
  });

  const Loans = `<row r="2">${textCell("A2", "#N/A")}<c r="B2" s="1"><v>0.072</v></c><c r="C2" s="3"><v>42</v></c></row>`;
  const other = `<row r="1">${textCell("A1", "x")}</row>`;
  await openFile(sandbox, "book.xlsx", workbookOf({ Loans, Notes: other, Old: other }, { hidden: "Old" }));
  expect(await throughOffice(sandbox, 3)).toMatchObject({
    values: ["#N/A", 0.072, 42],
    types: ["String", "Double", "Double"],
    formats: ["General", "0.00%", "00000"],
  });

  expect(await openFile(sandbox, "cut.csv", 'a,b\n"1,2')).toContain("cut.csv is damaged: row 2 has a quote");
  expect(await sandbox.sheetNames()).toEqual(["Examples", "examples 2", "Loans", "Notes"]);
});

test("a tape that was opened can be screened at once", async () => {
  const sandbox = await open();
  const loans = ["A1,10000,25000,6.5%,48", "A2,30000,25000,7.5%,84", "A3,12000,30000,5.9%,36"];
  await openFile(
    sandbox,
    "tape.csv",
    ["Our book", "", "Loan ID,Amount financed,Vehicle value,APR,Term (months)", ...loans].join("\n"),
  );
  await sandbox.tab("Loans");
  await sandbox.press("Read selection");
  expect(await sandbox.press(/^Screen/)).toMatch(/3 loans.*2 covered/);
});
