import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileOnDisk } from "../../src/files/disk";
import { openTable, rowsOf } from "../support/files";

const folder = mkdtempSync(path.join(tmpdir(), "abovewater-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("a missing file and a folder are named", async () => {
  const missing = path.join(folder, "none.csv");
  await expect(fileOnDisk(missing)).rejects.toThrow(`${missing} does not exist`);
  await expect(fileOnDisk(folder)).rejects.toThrow(`${folder} is a folder`);
});

test("a file can be read twice, but not once it has changed", async () => {
  const file = path.join(folder, "tape.csv");
  writeFileSync(file, `id,amount\n${"A,20000\n".repeat(50_000)}`);
  const table = await openTable(await fileOnDisk(file));
  expect(await rowsOf(table)).toHaveLength(50_001);
  expect(await rowsOf(table)).toHaveLength(50_001);
  appendFileSync(file, "B,1\n");
  await expect(rowsOf(table)).rejects.toThrow(`${file} changed while it was read`);
});
