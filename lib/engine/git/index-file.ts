import { createHash } from "node:crypto";

// Git's index, in versions 2 to 4. See gitformat-index(5).

/** `path` holds one character for each byte, so that any name is kept as it is. */
export type IndexEntry = { path: string; mode: string; id: string };

/** `entries` leaves out files that are only intended to be added, as a commit would. */
export type Index = { conflicted: boolean; entries(): IndexEntry[] };

/** Where each entry starts, and where the last one ends. */
type Layout = { version: number; starts: number[]; end: number };

const HEADER_BYTES = 12;
const ID_BYTES = 20;
const FIELDS = { mode: 24, user: 28, size: 36, id: 40, flags: 60, moreFlags: 62 };
const EXTENDED = 0x4000;
const STAGE = 0x3000;
const INTENT_TO_ADD = 0x2000;
const FILE_MODES = [0o100644, 0o100755, 0o120000, 0o160000];
/** A sparse index has an entry for each folder that is left out. */
const FOLDER_MODE = 0o040000;
/** Newer versions of Git can be told to leave the checksum out. */
const NO_CHECKSUM = Buffer.alloc(ID_BYTES);

function checksumOf(bytes: Buffer): Buffer {
  return createHash("sha1").update(bytes.subarray(0, -ID_BYTES)).digest();
}

function startOfName(bytes: Buffer, start: number): number {
  return start + FIELDS.moreFlags + (bytes.readUInt16BE(start + FIELDS.flags) & EXTENDED ? 2 : 0);
}

function layoutOf(bytes: Buffer): Layout | undefined {
  if (bytes.length < HEADER_BYTES + ID_BYTES || bytes.toString("latin1", 0, 4) !== "DIRC") return undefined;
  const version = bytes.readUInt32BE(4);
  const checksum = bytes.subarray(-ID_BYTES);
  if (version < 2 || version > 4 || !(checksum.equals(NO_CHECKSUM) || checksum.equals(checksumOf(bytes))))
    return undefined;
  const limit = bytes.length - ID_BYTES;
  const starts: number[] = [];
  let at = HEADER_BYTES;
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    if (at + FIELDS.moreFlags > limit) return undefined;
    // With no checksum, only this tells an index of SHA-256 ids, whose entries are longer.
    const mode = bytes.readUInt32BE(at + FIELDS.mode);
    if (mode !== FOLDER_MODE && !FILE_MODES.includes(mode)) return undefined;
    starts.push(at);
    let end = startOfName(bytes, at);
    // Version 4 first says how much of the last name to drop. The others pad each entry to eight bytes.
    if (version === 4) while ((bytes[end++] ?? 0) >= 0x80);
    while (bytes[end]) end++;
    at = version === 4 ? end + 1 : at + ((end - at + 8) & ~7);
  }
  return at <= limit ? { version, starts, end: at } : undefined;
}

/**
 * The same index without the times, inodes and owners of the files. Those mean nothing once a workspace is unpacked
 * elsewhere, and even `git status` rewrites them. Anything that is not a sound index is returned as it is.
 */
export function withoutStatData(bytes: Buffer): Buffer {
  const layout = layoutOf(bytes);
  if (!layout) return bytes;
  const copy = Buffer.from(bytes);
  for (const start of layout.starts)
    for (let at = 0; at < FIELDS.size; at++) if (at < FIELDS.mode || at >= FIELDS.user) copy[start + at] = 0;
  if (!NO_CHECKSUM.equals(copy.subarray(-ID_BYTES))) checksumOf(copy).copy(copy, copy.length - ID_BYTES);
  return copy;
}

/** An extension whose name begins with a capital may be ignored. The others make an index split or sparse. */
function needsExtension(bytes: Buffer, { end }: Layout): boolean {
  let at = end;
  for (; at + 8 <= bytes.length - ID_BYTES; at += 8 + bytes.readUInt32BE(at + 4))
    if (!/^[A-Z]/.test(bytes.toString("latin1", at, at + 1))) return true;
  return at !== bytes.length - ID_BYTES;
}

function entriesOf(bytes: Buffer, { starts }: Layout): IndexEntry[] {
  return starts.flatMap((start) => {
    const name = startOfName(bytes, start);
    if (name > start + FIELDS.moreFlags && bytes.readUInt16BE(start + FIELDS.moreFlags) & INTENT_TO_ADD) return [];
    return {
      path: bytes.toString("latin1", name, bytes.indexOf(0, name)),
      mode: bytes.readUInt32BE(start + FIELDS.mode).toString(8),
      id: bytes.toString("hex", start + FIELDS.id, start + FIELDS.id + ID_BYTES),
    };
  });
}

/** Undefined for an index that is left to real Git: one that is damaged, split, sparse or in version 4. */
export function readIndex(bytes: Buffer): Index | undefined {
  const layout = layoutOf(bytes);
  if (!layout || layout.version === 4 || needsExtension(bytes, layout)) return undefined;
  if (layout.starts.some((start) => bytes.readUInt32BE(start + FIELDS.mode) === FOLDER_MODE)) return undefined;
  return {
    conflicted: layout.starts.some((start) => (bytes.readUInt16BE(start + FIELDS.flags) & STAGE) !== 0),
    entries: () => entriesOf(bytes, layout),
  };
}
