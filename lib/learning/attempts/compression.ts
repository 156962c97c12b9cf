import { Readable } from "node:stream";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { SNAPSHOT_FORMAT } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { MB } from "../../engine/sandbox/limits";

/** Below this, handing the work to another thread takes longer than doing it. */
const SMALL_BYTES = 32 * 1024;
/** Anything larger is mostly Git's packs, which are compressed already. */
const LARGE_BYTES = 4 * MB;

const gunzipInThread = promisify(zlib.gunzip);

export async function gzipChunks(chunks: Buffer[]): Promise<Buffer[]> {
  const bytes = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (bytes < SMALL_BYTES) return [zlib.gzipSync(Buffer.concat(chunks))];
  const options = bytes > LARGE_BYTES ? { level: 1, chunkSize: MB } : {};
  return Readable.from(chunks).pipe(zlib.createGzip(options)).toArray();
}

export async function gzip(data: Buffer | Buffer[]): Promise<Buffer> {
  return Buffer.concat(await gzipChunks([data].flat()));
}

export async function gunzip(data: Buffer): Promise<Buffer> {
  // The last four bytes give the size. With room for all of it at once, nothing is copied afterwards.
  const size = data.length < 4 ? 0 : data.readUInt32LE(data.length - 4);
  const options = { chunkSize: Math.min(Math.max(size + 1, zlib.constants.Z_MIN_CHUNK), 256 * MB) };
  return size < SMALL_BYTES ? zlib.gunzipSync(data, options) : gunzipInThread(data, options);
}

/** During an upgrade, an older server can read rows from a newer one. It must not misread them and then save over them. */
export function checkFormat(format: number): void {
  if (format > SNAPSHOT_FORMAT)
    throw new AppError("unavailable", "This workspace was saved by a later version of Gitproof. It is kept as it is.");
}
