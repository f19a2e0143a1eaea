import type { FileEntry } from "@zip.js/zip.js";
import { checkSize, MOST_WORKBOOK_BYTES } from "./limits";
import { FileError, joined, type InputFile, startOf } from "./source";
import { chunksOf } from "./zip";

const ADVICE = "save the sheet as CSV";
const SHEET = /worksheets\/[^/]+\.xml$/i;
const SHEET_END = /<\/(\w+:)?worksheet\s*>|<(\w+:)?worksheet[^<>]*\/>/;

/**
 * Returns a workbook's bytes, once its parts are known to be whole and within the limit. The workbook's reader checks
 * neither, and a changed byte can be a changed figure.
 */
export async function soundArchive(source: InputFile, parts: readonly FileEntry[]): Promise<Uint8Array> {
  checkSize(source, source.size, MOST_WORKBOOK_BYTES, ADVICE);
  const unpacked = parts.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  checkSize(source, unpacked, MOST_WORKBOOK_BYTES, ADVICE, " unpacked");
  for (const part of parts) {
    let ends: Uint8Array[] = [];
    for await (const chunk of chunksOf(source, part)) ends = [...ends.slice(-1), chunk];
    if (SHEET.test(part.filename) && !SHEET_END.test(new TextDecoder().decode(joined(ends))))
      throw new FileError(source, "is damaged: a sheet is cut short");
  }
  return startOf(source, Infinity);
}
