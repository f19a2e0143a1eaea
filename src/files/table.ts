// A file as rows of cells. Its first bytes say what it is: names mislead.
import { csvTable } from "./csv";
import { CHUNK_BYTES, FileError, type InputFile, startOf, type Table } from "./source";
import { xlsxTables } from "./xlsx";

const ZIP = "PK\x03\x04";
const REFUSED = {
  // Excel wraps a workbook with a password in its old format.
  "\xd0\xcf\x11\xe0": "is an old .xls workbook, or has a password; save it as xlsx with no password, or as CSV",
  "\x1f\x8b": "is compressed; unpack it first",
  "%PDF": "is a PDF, not a CSV, TSV or xlsx file",
};

/** The one table of a text file, or each sheet of a workbook that holds cells. */
export async function openTables(source: InputFile): Promise<Table[]> {
  const start = await startOf(source, CHUNK_BYTES);
  const signature = String.fromCharCode(...start.subarray(0, 4));
  const refusal = Object.entries(REFUSED).find(([mark]) => signature.startsWith(mark));
  if (refusal) throw new FileError(source, refusal[1]);
  const tables = signature === ZIP ? await xlsxTables(source) : [await csvTable(source, start)];
  if (tables.length === 0) throw new FileError(source, "is empty");
  return tables;
}

/**
 * `sheet` is a name in any case, or a number from 1 among `sheets`, which are those that hold cells. Without it, the
 * first of them that is not hidden is read.
 */
export async function openTable(
  source: InputFile,
  { sheet }: { sheet?: string | number } = {},
): Promise<Table & { readonly sheets: readonly string[] }> {
  const tables = await openTables(source);
  const sheets = tables.flatMap((table) => table.sheet ?? []);
  if (sheet === undefined) return { ...(tables.find(({ isHidden }) => !isHidden) ?? tables[0]), sheets };
  if (sheets.length === 0) throw new FileError(source, "is a text file, and has no sheets");
  const named = tables.find((table) => table.sheet?.toLowerCase() === String(sheet).toLowerCase());
  const chosen: Table | undefined = named ?? tables[Number(sheet) - 1];
  if (chosen) return { ...chosen, sheets };
  throw new FileError(source, `has no sheet "${sheet}" that holds cells; it has "${sheets.join('", "')}"`);
}
