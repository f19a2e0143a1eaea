import { openTable, rowsOf, sourceOf } from "../support/files";

const read = async (contents, step) => rowsOf(await openTable(sourceOf(contents, step)));
const space = (assetClass) => `"http://www.sec.gov/edgar/document/absee/${assetClass}/assetdata"`;
const exhibit = (loans, assetClass = "autoloan") =>
  `<assetData xmlns=${space(assetClass)}>${loans.map((loan) => `<assets>${loan}</assets>`).join("\n")}</assetData>`;
const ID = "<assetNumber>007</assetNumber>";

test("each loan is a row, under every element that any loan has", async () => {
  const plain = exhibit([
    `${ID}<subvented>1</subvented><subvented>2</subvented><empty/>`,
    "<late> A &amp; <![CDATA[<B>]]> </late><assetNumber>008</assetNumber>",
  ]);
  const prefixed = plain.replace(/<(\/?)(?=[a-z])/g, "<$1ns2:").replace("xmlns", "xmlns:ns2");
  for (const text of [plain, prefixed, `\n<?xml version="1.0"?><!-- filed -->${plain}`])
    expect(await read(text, 7)).toEqual([
      ["assetNumber", "subvented", "empty", "late"],
      ["007", "1;2"],
      ["008", null, null, "A & <B>"],
    ]);
});

test.each([
  ["ISO-8859-1", "latin1", ""],
  ["UTF-16", "utf16le", "\ufeff"],
  ["UTF-8", "utf8", "\ufeff"],
  ["utf-16", "utf8", ""],
])("an exhibit that declares %s, in %s", async (declared, encoding, mark) => {
  const text = `${mark}<?xml version="1.0" encoding="${declared}"?>${exhibit(["<make>Citroën</make>"])}`;
  expect(await read(Buffer.from(text, encoding), 3)).toEqual([["make"], ["Citroën"]]);
});

test.each([
  ["has a DOCTYPE", `<!DOCTYPE assetData [<!ENTITY a "1">]>${exhibit(["<x>&a;</x>"])}`],
  ["is damaged XML, at line 2", exhibit([ID, "<x>&a;</x>"])],
  ["is cut short, after 1 of its loans", exhibit([ID, ID]).slice(0, -30)],
  ["is cut short, after 2 of its loans", exhibit([ID, ID]).replace("</assetData>", "")],
  ["is an ABS-EE exhibit of auto leases", exhibit([ID], "autolease")],
  ["is an ABS-EE exhibit with no loans", exhibit([])],
  ["holds XML, but no ABS-EE exhibit of assets: it starts with <loans>", "<loans><loan/></loans>"],
  ["is damaged: loan 2 has <assetNumber> twice", exhibit([ID, ID + ID])],
  ["is damaged: loan 1 has <b> inside another element", exhibit(["<a><b>1</b></a>"])],
  ["is damaged: loan 1 has over 1,000,000 characters", exhibit([`<a>${"1".repeat(1_100_000)}</a>`])],
  ["is damaged: it holds bytes that are not UTF-8", Buffer.from(exhibit(["<a>ë</a>"]), "latin1")],
  ['declares the encoding "klingon"', `<?xml version="1.0" encoding="klingon"?>${exhibit([ID])}`],
])("XML that %s", async (problem, contents) => {
  await expect(read(contents)).rejects.toThrow(`tape ${problem}`);
});
