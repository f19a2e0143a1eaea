import { checkSize, MOST_WORKBOOK_BYTES } from "./limits";
import { FileError, type Source, startOf } from "./source";

const ADVICE = "save the sheet as CSV";

/**
 * Returns a workbook's bytes, once its parts are known to be whole and within the limit. The workbook's reader checks
 * neither, and a changed byte can be a changed figure.
 */
export async function soundArchive(source: Source): Promise<Uint8Array> {
  checkSize(source, source.size, MOST_WORKBOOK_BYTES, ADVICE);
  const bytes = await startOf(source, Infinity);
  const { Uint8ArrayReader, ZipReader } = await import("@zip.js/zip.js");
  function refuse(): never {
    throw new FileError(source, "is damaged: it cannot be unpacked");
  }
  const archive = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkSignature: true });
  const parts = await archive.getEntries().catch(refuse);
  if (!parts.some(({ filename }) => /(^|[/\\])workbook\d*\.xml$/i.test(filename)))
    throw new FileError(
      source,
      "is an archive or a document, but no xlsx workbook; unpack it, or save it as xlsx or CSV",
    );
  const unpacked = parts.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  checkSize(source, unpacked, MOST_WORKBOOK_BYTES, ADVICE, " unpacked");
  // A part that runs past its stated size fails there.
  for (const part of parts) if (!part.directory) await part.getData(new WritableStream()).catch(refuse);
  return bytes;
}
