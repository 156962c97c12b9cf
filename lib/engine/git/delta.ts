import type { Meter } from "./stored-object";

// Git's delta format: two sizes, then instructions that copy from a base or insert new bytes. See gitformat-pack(5).

const MAX_INSERT = 0x7f;
const MAX_COPY = 0xffffff;
/** A run of this many equal bytes is worth a copy. */
const PROBE_BYTES = 16;
/** Searching stops once it has read the base this many times, so unrelated files cost little. */
const MAX_PASSES = 32;
/** Or once it has read this much, because nothing else in the process runs meanwhile. */
const MAX_SEARCH_BYTES = 256 * 1024 * 1024;
const NEARBY_BYTES = 4096;
const COMPARED_AT_ONCE = 1024;
/** Following an instruction costs about as much as making this many bytes. */
const INSTRUCTION_BYTES = 64;

type Sizes = { base: number; result: number; end: number };

/** `end` is where the instructions begin. A size is NaN if the delta is cut short. */
export function deltaSizes(delta: Buffer): Sizes {
  let at = 0;
  const next = (): number => {
    let size = 0;
    for (let scale = 1; at < delta.length && scale < 2 ** 49; scale *= 128) {
      const byte = delta[at++] as number;
      size += (byte & 0x7f) * scale;
      if (byte < 0x80) return size;
    }
    return Number.NaN;
  };
  return { base: next(), result: next(), end: at };
}

/** Undefined if the delta is damaged, is for another base, or would make more than `maxBytes`. */
export function applyDelta(base: Buffer, delta: Buffer, maxBytes: number, meter?: Meter): Buffer | undefined {
  const sizes = deltaSizes(delta);
  if (sizes.base !== base.length || !(sizes.result <= maxBytes)) return undefined;
  const result = Buffer.allocUnsafeSlow(sizes.result);
  let written = 0;
  let at = sizes.end;
  const operand = (present: number): number => {
    let value = 0;
    for (let bits = present, scale = 1; bits > 0; bits >>= 1, scale *= 256)
      if (bits & 1) value += (delta[at++] ?? 0) * scale;
    return value;
  };
  while (at < delta.length) {
    const instruction = delta[at++] as number;
    const copies = instruction >= 0x80;
    const source = copies ? base : delta;
    const from = copies ? operand(instruction & 0x0f) : at;
    const length = copies ? operand((instruction >> 4) & 0x07) || 0x10000 : instruction;
    if (length === 0 || from + length > source.length || written + length > result.length) return undefined;
    meter?.(INSTRUCTION_BYTES + length);
    written += source.copy(result, written, from, from + length);
    if (!copies) at += length;
  }
  return written === result.length && at === delta.length ? result : undefined;
}

function sizeBytes(size: number): number[] {
  return size < 0x80 ? [size] : [0x80 | (size % 128), ...sizeBytes(Math.floor(size / 128))];
}

function copyInstruction(from: number, length: number): Buffer {
  const instruction = Buffer.from([0xff, 0, 0, 0, 0, 0, 0, 0]);
  instruction.writeUInt32LE(from, 1);
  instruction.writeUIntLE(length, 5, 3);
  return instruction;
}

function equalLength(base: Buffer, from: number, target: Buffer, at: number): number {
  const most = Math.min(base.length - from, target.length - at, MAX_COPY);
  let length = 0;
  for (let end = COMPARED_AT_ONCE; end <= most; length = end, end += COMPARED_AT_ONCE)
    if (base.compare(target, at + length, at + end, from + length, from + end) !== 0) break;
  while (length < most && base[from + length] === target[at + length]) length++;
  return length;
}

/**
 * A delta from `base` to `target`, or undefined if it would save less than half. It is quick rather than small: it looks
 * first where the last copy ended, which suits a file with a few edits, such as a log or Git's index.
 */
export function makeDelta(base: Buffer, target: Buffer): Buffer | undefined {
  const parts: Buffer[] = [Buffer.from([...sizeBytes(base.length), ...sizeBytes(target.length)])];
  let unwritten = 0;
  let inserted = 0;
  const insertUpTo = (end: number): void => {
    for (let at = unwritten; at < end; at += MAX_INSERT) {
      const bytes = target.subarray(at, Math.min(end, at + MAX_INSERT));
      parts.push(Buffer.from([bytes.length]), bytes);
    }
    inserted += end - unwritten;
  };
  let searchBytes = Math.min(MAX_PASSES * base.length, MAX_SEARCH_BYTES);
  let expected = 0;
  // After each miss the step grows, so a long new part is crossed in few searches.
  for (let at = 0, step = PROBE_BYTES; at + PROBE_BYTES <= target.length && searchBytes > 0; ) {
    const probe = target.subarray(at, at + PROBE_BYTES);
    const nearby = base.subarray(expected, expected + NEARBY_BYTES).indexOf(probe);
    let from = nearby < 0 ? base.indexOf(probe) : expected + nearby;
    searchBytes -= nearby < 0 ? base.length : NEARBY_BYTES / 8;
    if (from < 0) {
      at += step;
      step *= 2;
      continue;
    }
    for (; at > unwritten && from > 0 && base[from - 1] === target[at - 1]; at--) from--;
    const length = equalLength(base, from, target, at);
    insertUpTo(at);
    parts.push(copyInstruction(from, length));
    at += length;
    unwritten = at;
    expected = from + length;
    step = PROBE_BYTES;
  }
  if (inserted + target.length - unwritten > target.length / 2) return undefined;
  insertUpTo(target.length);
  return Buffer.concat(parts);
}
