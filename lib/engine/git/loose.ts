import { inflateExactly, inflateStart } from "./inflate";
import type { StoredObject } from "./stored-object";

const HEADER = /^(blob|tree|commit|tag) (0|[1-9]\d{0,14})\0/;
const MAX_HEADER_BYTES = 24;
/** An object up to this size counts as absent if it is damaged. A larger one is found out only when it is read. */
const CHECKED_BYTES = 64 * 1024;

/** Undefined if the file is not a loose object. */
export function openLoose(file: Buffer): StoredObject | undefined {
  const [header, type, digits] = HEADER.exec(inflateStart(file, MAX_HEADER_BYTES).toString("latin1", 0, 32)) ?? [];
  if (!header || !type) return undefined;
  const size = Number(digits);
  // Git calls a loose object corrupt if anything follows its stream.
  const read = (): Buffer | undefined =>
    inflateExactly(file, header.length + size, { toEnd: true })?.subarray(header.length);
  if (size <= CHECKED_BYTES && !read()) return undefined;
  return {
    type,
    size: () => size,
    read(meter) {
      meter(size);
      return read();
    },
  };
}
