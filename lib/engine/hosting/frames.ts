const MAX_DIGITS = 12;
const NEWLINE = 10;

/**
 * Splits an untrusted stream into frames, each a line with its length and then that many bytes. A frame over `limit`
 * is read and dropped, and gives undefined. A line that is no length ends the frames.
 */
export async function* readFrames(stream: AsyncIterable<Buffer>, limit: number): AsyncGenerator<Buffer | undefined> {
  let digits = "";
  let frame: { length: number; received: number; chunks: Buffer[] } | undefined;
  for await (const chunk of stream) {
    for (let at = 0; at < chunk.length; ) {
      if (frame) {
        const piece = chunk.subarray(at, at + frame.length - frame.received);
        if (frame.length <= limit) frame.chunks.push(piece);
        frame.received += piece.length;
        at += piece.length;
      } else if (chunk[at++] === NEWLINE) {
        if (!/^\d+$/.test(digits)) return;
        frame = { length: Number(digits), received: 0, chunks: [] };
        digits = "";
      } else if (digits.length < MAX_DIGITS) digits += chunk.toString("latin1", at - 1, at);
      else return;
      if (!frame || frame.received < frame.length) continue;
      yield frame.length <= limit ? Buffer.concat(frame.chunks) : undefined;
      frame = undefined;
    }
  }
}
