import { checkSize, MOST_WORKBOOK_BYTES } from "./limits";
import { FileError, joined, type InputFile, startOf } from "./source";

const ADVICE = "save the sheet as CSV";
const NO_WORKBOOK = "is an archive or a document, but no xlsx workbook; unpack it, or save it as xlsx or CSV";
const SHEET = /worksheets\/[^/]+\.xml$/i;
const SHEET_END = /<\/(\w+:)?worksheet\s*>|<(\w+:)?worksheet[^<>]*\/>/;

/**
 * Returns a workbook's bytes, once its parts are known to be whole and within the limit. The workbook's reader checks
 * neither, and a changed byte can be a changed figure.
 */
export async function soundArchive(source: InputFile): Promise<Uint8Array> {
  checkSize(source, source.size, MOST_WORKBOOK_BYTES, ADVICE);
  const bytes = await startOf(source, Infinity);
  const { Uint8ArrayReader, ZipReader } = await import("@zip.js/zip.js");
  function refuse(): never {
    throw new FileError(source, "is damaged: it cannot be unpacked");
  }
  const archive = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkCrc32: true });
  const parts = await archive.getEntries().catch(refuse);
  if (!parts.some(({ filename }) => /(^|[/\\])workbook\d*\.xml$/i.test(filename)))
    throw new FileError(source, NO_WORKBOOK);
  const unpacked = parts.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  checkSize(source, unpacked, MOST_WORKBOOK_BYTES, ADVICE, " unpacked");
  for (const part of parts) {
    if (part.directory) continue;
    let ends: Uint8Array[] = [];
    const keepingTheEnd = new WritableStream<Uint8Array>({
      write: (chunk) => void (ends = [...ends.slice(-1), chunk]),
    });
    // A part that runs past its stated size fails there.
    await part.getData(keepingTheEnd).catch(refuse);
    if (SHEET.test(part.filename) && !SHEET_END.test(new TextDecoder().decode(joined(ends))))
      throw new FileError(source, "is damaged: a sheet is cut short");
  }
  return bytes;
}
