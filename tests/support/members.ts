import { buffer } from "node:stream/consumers";
import tar from "tar-stream";

/** A snapshot as a map from name to tar header and data, to be altered in ways that an `Archive` cannot be. */
export function membersIn(snapshot) {
  return new Map([...snapshot].map(([name, { target, ...rest }]) => [name, { ...rest, linkname: target }]));
}

export const file = (data) => ({ type: "file", mode: 0o644, data: Buffer.from(data) });
export const symlink = (linkname) => ({ type: "symlink", linkname });

export function pack(members) {
  const archive = tar.pack();
  for (const [name, { data, ...header }] of members) archive.entry({ ...header, name }, data);
  archive.finalize();
  return buffer(archive);
}

/** Writes into the header at `at`, and fixes its checksum. */
export function patchHeader(bytes, at, offset, text) {
  const patched = Buffer.from(bytes);
  patched.write(text, at + offset, "latin1");
  patched.fill(32, at + 148, at + 156);
  const sum = patched.subarray(at, at + 512).reduce((total, byte) => total + byte, 0);
  patched.write(`${sum.toString(8).padStart(6, "0")}\0`, at + 148, "latin1");
  return patched;
}

export function flipBit(bytes, bit) {
  const flipped = Buffer.from(bytes);
  if (bytes.length > 0) flipped[(bit >>> 3) % bytes.length] ^= 1 << (bit & 7);
  return flipped;
}
