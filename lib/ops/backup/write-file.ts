import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import zlib from "node:zlib";
import tar from "tar-stream";
import { AppError, messageOf } from "../../base/errors";
import { CHECKSUMS, type Checksum, MANIFEST, type Manifest, partName, type Table, Tally } from "./format";

export type Destination = { file: string; overwrite?: boolean; signal?: AbortSignal };
type Source = { manifest: Manifest; rowsOf: (table: Table) => Promise<AsyncIterable<Buffer>> };
type Add = (name: string, content: Buffer | string) => Promise<void>;

const PART_BYTES = 4 * 1024 * 1024;

export function checkDestination({ file, overwrite }: Destination): void {
  try {
    fs.accessSync(`${path.dirname(file)}/`, fs.constants.W_OK);
  } catch (error) {
    throw new AppError("invalid", `${file} cannot be written: ${messageOf(error)}`);
  }
  const present = fs.lstatSync(file, { throwIfNoEntry: false });
  if (present && !present.isFile()) throw new AppError("invalid", `${file} is not a plain file. Choose another name.`);
  if (present && !overwrite)
    throw new AppError("conflict", `${file} already exists. Choose another name, or add --overwrite.`);
}

async function addTable(add: Add, name: string, rows: AsyncIterable<Buffer>): Promise<Checksum> {
  const tally = new Tally();
  let chunks: Buffer[] = [];
  let bytes = 0;
  let part = 0;
  const flush = async (): Promise<void> => {
    const content = Buffer.concat(chunks);
    chunks = [];
    bytes = 0;
    tally.add(content);
    await add(partName(name, part++), content);
  };
  for await (const chunk of rows) {
    // One row can be hundreds of megabytes. Cut across parts, it is never copied whole.
    for (let at = 0; at < chunk.length; ) {
      const piece = chunk.subarray(at, at + PART_BYTES - bytes);
      at += piece.length;
      chunks.push(piece);
      bytes += piece.length;
      if (bytes === PART_BYTES) await flush();
    }
  }
  if (bytes > 0) await flush();
  return tally.finish(name);
}

async function writeArchive(file: string, source: Source, signal: AbortSignal | undefined): Promise<Checksum[]> {
  const pack = tar.pack();
  // Open the file now. A stream opens it later, and could create it after an early failure has been cleaned up.
  const output = fs.createWriteStream(file, { fd: fs.openSync(file, "wx", 0o600), flush: true });
  // Most of the bytes are snapshots, which are gzipped already, so more effort would gain little.
  const written = pipeline(pack, zlib.createGzip({ level: 1, chunkSize: 1024 * 1024 }), output, { signal });
  written.catch(() => {});
  const add: Add = (name, content) =>
    new Promise((resolve, reject) => {
      pack.entry({ name, mode: 0o600 }, content, (error) => (error ? reject(error) : resolve())).on("error", reject);
    });
  try {
    await add(MANIFEST, JSON.stringify(source.manifest, null, 2));
    const checksums: Checksum[] = [];
    for (const table of source.manifest.tables)
      checksums.push(await addTable(add, table.name, await source.rowsOf(table)));
    await add(CHECKSUMS, JSON.stringify(checksums, null, 2));
    pack.finalize();
    await written;
    return checksums;
  } catch (error) {
    // If the disk failed first, this gives that error instead of one about a closed stream.
    pack.destroy(error as Error);
    await written;
    throw error;
  }
}

/**
 * Makes the rename survive a power cut. Errors are ignored: some file systems cannot do this, and the file is complete.
 */
async function syncFolder(folder: string): Promise<void> {
  const handle = await fs.promises.open(folder, "r").catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** The file appears under its name only when it is whole. */
export async function writeBackupFile(destination: Destination, source: Source): Promise<Checksum[]> {
  const { file, signal } = destination;
  const partial = `${file}.${randomBytes(4).toString("hex")}.partial`;
  try {
    const checksums = await writeArchive(partial, source, signal);
    checkDestination(destination);
    fs.renameSync(partial, file);
    await syncFolder(path.dirname(file));
    return checksums;
  } finally {
    fs.rmSync(partial, { force: true });
  }
}
