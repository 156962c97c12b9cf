import zlib from "node:zlib";

const MIN_CHUNK = 64;
/** Enough compressed bytes for the largest table of codes, and the first bytes after it. */
const START_BYTES = 400;

/** What zlib gives with `info`. `bytesWritten` is how much of the input it used. */
type Inflated = { buffer: Buffer; engine: { bytesWritten: number } };

/** Undefined unless the stream is sound and gives exactly `size` bytes. With `toEnd`, nothing may follow it. */
export function inflateExactly(compressed: Buffer, size: number, { toEnd = false } = {}): Buffer | undefined {
  // No honest stream is longer. Otherwise one that is padded with empty blocks would cost far more than its size.
  const input = compressed.subarray(0, 2 * size + START_BYTES);
  const options = { info: true, maxOutputLength: size + 1, chunkSize: Math.max(MIN_CHUNK, size + 1) };
  try {
    const { buffer, engine } = zlib.inflateSync(input, options) as unknown as Inflated;
    return buffer.length === size && (!toEnd || engine.bytesWritten === compressed.length) ? buffer : undefined;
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
