import zlib from "node:zlib";

const MIN_CHUNK = 64;
/** Enough compressed bytes for the largest table of codes, and the first bytes after it. */
const START_BYTES = 400;

/** Undefined unless the stream is sound and gives exactly `size` bytes. Whatever follows the stream is ignored. */
export function inflateExactly(compressed: Buffer, size: number): Buffer | undefined {
  try {
    const data = zlib.inflateSync(compressed, { maxOutputLength: size + 1, chunkSize: Math.max(MIN_CHUNK, size + 1) });
    return data.length === size ? data : undefined;
  } catch {
    return undefined;
  }
}

/** At least the first `length` bytes of a stream, if it has them, without inflating all of it. */
export function inflateStart(compressed: Buffer, length: number): Buffer {
  try {
    // A little input is tried first, because each byte of it can inflate to a thousand.
    for (let bytes = MIN_CHUNK; ; bytes *= 2) {
      const start = zlib.inflateSync(compressed.subarray(0, bytes), { finishFlush: zlib.constants.Z_SYNC_FLUSH });
      if (start.length >= length || bytes > START_BYTES || bytes >= compressed.length) return start;
    }
  } catch {
    return Buffer.alloc(0);
  }
}
