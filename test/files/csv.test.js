import fc from "fast-check";
import { openTable, rowsOf, sourceOf } from "../support/files";

const read = async (contents, step) => rowsOf(await openTable(sourceOf(contents, step)));
const hex = (digits) => Buffer.from(digits, "hex").toString("latin1");
const bytes = (text) => Buffer.from(text, "latin1");

test("any table comes back as it was written, whatever the separator, line ends, encoding and chunks", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab ,;\t|\"\n'é€漢😀"), minLength: 1, maxLength: 20 });
  const figure = fc.constantFrom("00123", "20000", "6,5", "1.200,50", "1,200,000.00", "7.2%");
  const ENCODINGS = [
    (all) => Buffer.from(all),
    (all) => Buffer.from(`\ufeff${all}`),
    (all) => Buffer.from(`\ufeff${all}`, "utf16le"),
    (all) => Buffer.from(`\ufeff${all}`, "utf16le").swap16(),
    (all) => Buffer.from(all, "utf16le"),
    (all) => Buffer.from(all, "utf16le").swap16(),
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.record({
        loans: fc.array(fc.tuple(figure, text, figure, fc.option(figure)), { minLength: 3, maxLength: 8 }),
        title: fc.constantFrom([], [["Book of May 3, 2024; final"], [null]]),
        separator: fc.constantFrom(",", ";", "\t", "|"),
        lineEnd: fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
        endsLine: fc.boolean(),
        quotesAll: fc.boolean(),
        encode: fc.constantFrom(...ENCODINGS),
        step: fc.integer({ min: 1, max: 300 }),
      }),
      async ({ loans, title, separator, lineEnd, endsLine, quotesAll, encode, step }) => {
        const rows = [...title, ["id", "Dealer, town", "amount", "rate"], ...loans];
        const quoted = (cell) =>
          quotesAll || cell.includes(separator) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
        const lines = rows.map((row) => row.map((cell) => quoted(cell ?? "")).join(separator));
        expect(await read(encode(lines.join(lineEnd) + (endsLine ? lineEnd : "")), step)).toEqual(rows);
      },
    ),
    { numRuns: 300 },
  );
});

test.each([
  ["Windows, Western", "Dur\xe9e \x80", "Durée €"],
  ["Windows, Portuguese", "Presta\xe7\xe3o", "Prestação"],
  ["Macintosh", "Dur\x8ee pr\x90t", "Durée prêt"],
  ["Windows, Central European", "Warto\x9c\xe6 sp\xb3aty", "Wartość spłaty"],
  [
    "Cyrillic",
    hex("d1f3ecece020eaf0e5e4e8f2e020e820f1f2eee8eceef1f2fc20e7e0ebeee3e0"),
    "Сумма кредита и стоимость залога",
  ],
  ["Chinese", hex("b4fbbfeebdf0b6eeb5d6d1baceefbcdbd6b5c4eac0fbc2cac6dacfde"), "贷款金额抵押物价值年利率期限"],
  ["one Chinese name", hex("b1b1bea9c6fbb3b5"), "北京汽车"],
  ["one Greek name", hex("c1e8deede1"), "Αθήνα"],
  ["Japanese", hex("8ed893fc82cc8be08a7a82c6925395db82cc89bf8a69"), "借入の金額と担保の価格"],
])("a legacy code page: %s", async (_, written, meant) => {
  expect(await read(bytes(`id;${written}\n1;2\n`))).toEqual([
    ["id", meant],
    ["1", "2"],
  ]);
});

test("an accent far down the file decides its encoding, and one stray byte does not", async () => {
  const late = await read(bytes(`id,dealer\n${"1,Smith\n".repeat(40_000)}2,M\xfcller\n`));
  expect([late.length, late.at(-1)]).toEqual([40_002, ["2", "Müller"]]);
  const stray = Buffer.concat([Buffer.from("Durée,Prêt,Intérêt,Échéance\n1,2,3,"), Buffer.of(0xe9)]);
  expect((await read(stray))[0]).toEqual(["Durée", "Prêt", "Intérêt", "Échéance"]);
});

test.each([
  [
    "a sep= line, which is no row",
    "sep=^\r\na^b,c\r\n1^2,5",
    [
      ["a", "b,c"],
      ["1", "2,5"],
    ],
  ],
  [
    "decimal commas",
    "Betrag, EUR;Zins, %\n1,5;2,5\n3,5;4,5",
    [
      ["Betrag, EUR", "Zins, %"],
      ["1,5", "2,5"],
      ["3,5", "4,5"],
    ],
  ],
  [
    "semicolons within a cell",
    "id,history\n1,0;0;1;0;0\n2,0;1;2;0;0",
    [
      ["id", "history"],
      ["1", "0;0;1;0;0"],
      ["2", "0;1;2;0;0"],
    ],
  ],
  [
    "loans that run across",
    "id;1;2\nrate;6,5;7,5",
    [
      ["id", "1", "2"],
      ["rate", "6,5", "7,5"],
    ],
  ],
  ["mixed line ends and blank rows", "a,b\r\n\n1,2\r3,", [["a", "b"], [null], ["1", "2"], ["3", null]]],
  [
    "an inch mark",
    'a,b\n17" wheels,2\n18" wheels,3',
    [
      ["a", "b"],
      ['17" wheels', "2"],
      ['18" wheels', "3"],
    ],
  ],
  ["one column", "rate\n5\n", [["rate"], ["5"]]],
  [
    "formulas, guarded ids and errors",
    'a,b,c,d\n=1+1,="007",#N/A,#1',
    [
      ["a", "b", "c", "d"],
      ["=1+1", "007", { type: "Error", basicValue: "#N/A" }, "#1"],
    ],
  ],
])("%s", async (_, contents, rows) => {
  expect(await read(contents, 3)).toEqual(rows);
});

test("it says how it reads, reads again and again, and reports its progress", async () => {
  const table = await openTable(sourceOf("a;b\n1;2\n3;4\n", 4));
  expect(table).toMatchObject({ description: "UTF-8, separated by semicolons" });
  expect(await rowsOf(table)).toHaveLength(3);
  const shares = [];
  for await (const { done } of table.batches()) shares.push(done);
  expect(shares).toEqual([1 / 3, 2 / 3, 1]);
});

test.each([
  ["is empty", ""],
  ["is empty", "\ufeff \r\n,,\n"],
  ["is empty", "sep=;\n"],
  ['is damaged: row 3 has a quote (") that is not closed', 'a,b\n"x\ny",1\n"open,2\nz,3\n'],
  // A later quote must not close it, and swallow the loans between.
  ['is damaged: row 2 has a quote (") that is not closed', 'a,b\n"open,1\nlost,2\n"z",3\n'],
  ["is damaged: row 1,002 holds bytes that are not text", `a,b\n${"1,2\n".repeat(1_000)}\0\0\0`],
  ["is too large or damaged: row 2 has over 1,000,000 characters, or a quote", `a,b\n"${"1,2\n".repeat(300_000)}`],
  ["is too large or damaged: row 2 has over 16,384 columns", `a,b\n${"1,".repeat(16_384)}\n`],
  ["is not a CSV, TSV or xlsx file", bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0")],
  ["is not a CSV, TSV or xlsx file", bytes("\xff\xfe\0\0a\0\0\0,\0\0\0b\0\0\0")],
  ["is an old .xls workbook, or has a password", bytes("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0")],
  ["is damaged: it cannot be unpacked", bytes("\x1f\x8b\x08\0")],
  ["is a PDF", "%PDF-1.7\n"],
  ["holds HTML", "<html><table><tr><td>1,2"],
  ["is a Parquet file", bytes("PAR1\x15\x04")],
  ["holds JSON", '[{"id":1,"rate":2}]'],
])("a file that %s", async (problem, contents) => {
  await expect(read(contents)).rejects.toThrow(`tape ${problem}`);
});

test("a text file over the limit is refused unread, and has no sheets", async () => {
  await expect(openTable({ ...sourceOf("a,b\n"), size: 4.2e9 })).rejects.toThrow(
    "tape is too large: 4,200 MB, where the limit is 4,000 MB; split it",
  );
  await expect(openTable(sourceOf("a,b\n"), { sheet: "Loans" })).rejects.toThrow(
    "tape is a text file, and has no sheets",
  );
});
