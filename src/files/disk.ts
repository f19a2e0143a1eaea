import { createReadStream } from "node:fs";
import { open, stat } from "node:fs/promises";
import { FileError, type InputFile } from "./source";

const PROBLEMS: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EACCES: "may not be read by this user",
  EBUSY: "is locked by another program",
};

/** The rows of a small chunk are done with before the garbage collector has to move them. */
const CHUNK_BYTES = 1 << 15;
const READ_BYTES = 1 << 20;

export async function fileOnDisk(name: string): Promise<InputFile> {
  function refuse(error: unknown): never {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new FileError({ name }, PROBLEMS[code] ?? `cannot be read (${message})`);
  }
  const found = await stat(name).catch(refuse);
  if (!found.isFile()) throw new FileError({ name }, found.isDirectory() ? "is a folder" : "is not an ordinary file");

  /** Two passes over a file that is being written would not agree. */
  async function checkUnchanged(): Promise<void> {
    const { size, mtimeMs } = await stat(name).catch(refuse);
    if (size !== found.size || mtimeMs !== found.mtimeMs) throw new FileError({ name }, "changed while it was read");
  }
  return {
    name,
    size: found.size,
    async slice(start, length) {
      await checkUnchanged();
      const bytes = new Uint8Array(Math.max(0, Math.min(length, found.size - start)));
      const handle = await open(name).catch(refuse);
      try {
        return bytes.subarray(0, (await handle.read(bytes, 0, bytes.length, start).catch(refuse)).bytesRead);
      } finally {
        await handle.close();
      }
    },
    async *chunks() {
      await checkUnchanged();
      try {
        for await (const read of createReadStream(name, { highWaterMark: READ_BYTES }) as AsyncIterable<Uint8Array>) {
          for (let start = 0; start < read.length; start += CHUNK_BYTES)
            yield read.subarray(start, start + CHUNK_BYTES);
        }
      } catch (error) {
        refuse(error);
      }
      await checkUnchanged();
    },
  };
}
