import { gzipSync } from "node:zlib";
import { openTable, rowsOf, sheetOf, sourceOf, workbookOf, zipOf } from "../support/files";

const ROWS = [
  ["id", "amount"],
  ["007", "20000"],
];
const CSV = "id,amount\n007,20000\n";
const XML = "<assetData><assets><id>007</id><amount>20000</amount></assets></assetData>";
const read = async (contents) => rowsOf(await openTable(sourceOf(contents, 16)));

test.each([
  ["CSV", CSV],
  ["XML", XML],
  ["xlsx", workbookOf({ Loans: sheetOf(ROWS) })],
])("%s is read from a gz or a zip file, as often as is asked", async (_, contents) => {
  const zip = zipOf({ "june/loans": contents, "__MACOSX/june/._loans": "x", "README.txt": "x", "fields.pdf": "x" });
  for (const packed of [gzipSync(contents), zip]) {
    const table = await openTable(sourceOf(packed));
    expect([await rowsOf(table), await rowsOf(table)]).toEqual([ROWS, ROWS]);
  }
});

test("a gz file of many pieces and several members is read whole", async () => {
  const lines = Array.from({ length: 20_000 }, (_, id) => `${id},${(id * 7919) % 10_007}\n`).join("");
  const table = await openTable(sourceOf(Buffer.concat([gzipSync(CSV + lines), gzipSync("last,1\n")])));
  const rows = await rowsOf(table);
  expect([rows.length, rows.at(-1)]).toEqual([20_003, ["last", "1"]]);
});

/** Changes a field of the part's own header, and the same in the directory, where it stands two bytes further on. */
function zipWith(offset, value, bytes) {
  const file = zipOf({ "a.csv": CSV.repeat(50) });
  file.writeUIntLE(value, file.indexOf("a.csv") - 30 + offset, bytes);
  file.writeUIntLE(value, file.lastIndexOf("a.csv") - 46 + offset + 2, bytes);
  return file;
}
const [FLAGS, CRC, SIZE] = [6, 14, 22];
const DAMAGED = "is damaged: it cannot be unpacked";

test.each([
  [DAMAGED, gzipSync(CSV).subarray(0, -4)],
  [DAMAGED, gzipSync(CSV).fill(0, gzipSync(CSV).length - 8, gzipSync(CSV).length - 4)],
  [DAMAGED, zipWith(CRC, 1, 4)],
  [DAMAGED, zipWith(SIZE, 20, 4)],
  ["is too large: 4,200 MB unpacked, where the limit is 4,000 MB", zipWith(SIZE, 4.2e9, 4)],
  ['has a password; unpack "a.csv" first', zipWith(FLAGS, 1, 2)],
  ['holds several files, "a.csv", "b.txt"', zipOf({ "a.csv": CSV, "b.txt": CSV })],
  ['holds no table, only "readme"', zipOf({ readme: "x" })],
  ["is an archive or a document within an archive", gzipSync(gzipSync(CSV))],
  ["(a.zip) is an archive or a document within an archive", zipOf({ "a.zip": zipOf({ "a.csv": CSV }) })],
  ["is packed, but not as one zip or gz file", gzipSync(`${"a.csv".padEnd(257, "\0")}ustar\0`)],
  ["is empty", gzipSync("")],
])("a packed file that %s", async (problem, contents) => {
  await expect(read(contents)).rejects.toThrow(`tape ${problem}`);
});

test("a gz file that will be far over the limit is refused from its start", async () => {
  const member = gzipSync(Buffer.alloc(5e6, CSV));
  let given = 0;
  async function* chunks() {
    for (given = 0; given < 2_000; given++) yield member;
  }
  const opening = openTable({ name: "tape", size: 2_000 * member.length, chunks });
  await expect(opening).rejects.toThrow(/tape is too large: [\d,]+ MB or so unpacked, where the limit is 4,000 MB/);
  expect(given).toBeLessThan(50);
});
