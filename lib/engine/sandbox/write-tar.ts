import { setImmediate } from "node:timers/promises";
import type { Archive, Entry } from "./archive";
import { encodeName } from "./names";

// tar-stream is not used here because it takes names as UTF-8, and copies every file.

type Header = { flag: string; name: Buffer; link?: Buffer; mode?: number; seconds?: number; size?: number };

const BLOCK = 512;
const NAME_BYTES = 100;
const ZEROS = Buffer.alloc(2 * BLOCK);
const LONG_NAME = Buffer.from("././@LongLink");
/** Smaller pieces are joined up to this size, so that there are few to write. */
const CHUNK_BYTES = 256 * 1024;

const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, "0")}\0`;

function blockOf({ flag, name, link, mode = 0o644, seconds = 0, size = 0 }: Header): Buffer {
  const block = Buffer.allocUnsafe(BLOCK).fill(0);
  name.copy(block, 0, 0, NAME_BYTES);
  const owner = octal(0, 7).repeat(2);
  block.write(`${octal(mode, 7)}${owner}${octal(size, 11)}${octal(seconds, 11)}        ${flag}`, 100, "latin1");
  link?.copy(block, 157, 0, NAME_BYTES);
  block.write("ustar  ", 257, "latin1");
  let sum = 0;
  for (let at = 0; at < 265; at++) sum += block[at] as number;
  block.write(octal(sum, 6), 148, "latin1");
  return block;
}

function member(header: Header, data: Buffer = ZEROS.subarray(0, 0)): Buffer[] {
  const long = (flag: string, name: Buffer | undefined): Buffer[] =>
    name && name.length > NAME_BYTES ? member({ flag, name: LONG_NAME }, Buffer.concat([name], name.length + 1)) : [];
  const block = blockOf({ ...header, size: data.length });
  return [...long("K", header.link), ...long("L", header.name), block, data, ZEROS.subarray(0, -data.length & 511)];
}

function* piecesOf(archive: Archive): Generator<Buffer> {
  // Tar sets a folder's mode once it has left the folder, so a folder's files must follow it directly.
  const sorted = [...archive].map(([name, entry]) => ({ name, entry, key: name.replaceAll("/", "\0") }));
  sorted.sort((a, b) => (a.key < b.key ? -1 : 1));
  // Hard links are written as links. As full copies, they could turn a small snapshot into gigabytes.
  const firstNames = new Map<Entry, Buffer>();
  for (const { name: path, entry } of sorted) {
    const name = encodeName(path);
    const link = firstNames.get(entry);
    if (entry.type === "directory") yield* member({ flag: "5", name, mode: entry.mode });
    else if (entry.type === "symlink") yield* member({ flag: "2", name, link: encodeName(entry.target), mode: 0o777 });
    else if (link) yield* member({ flag: "1", name, link });
    else {
      firstNames.set(entry, name);
      const seconds = Math.floor(Number(entry.mtime ?? 0) / 1000);
      yield* member({ flag: "0", name, mode: entry.mode, seconds }, entry.data);
    }
  }
  yield ZEROS;
}

function* chunksOf(archive: Archive): Generator<Buffer> {
  const small: Buffer[] = [];
  let bytes = 0;
  for (const piece of piecesOf(archive)) {
    if (bytes + piece.length > CHUNK_BYTES) {
      yield Buffer.concat(small.splice(0));
      bytes = 0;
    }
    if (piece.length > CHUNK_BYTES) yield piece;
    else {
      small.push(piece);
      bytes += piece.length;
    }
  }
  yield Buffer.concat(small);
}

/** A tar archive in GNU's format, as chunks. A large file's content is not copied, and other work runs between chunks. */
export async function tarChunks(archive: Archive): Promise<Buffer[]> {
  const chunks: Buffer[] = [];
  for (const chunk of chunksOf(archive)) if (chunks.push(chunk) > 1) await setImmediate();
  return chunks;
}

export function writeArchive(archive: Archive): Buffer {
  return Buffer.concat([...chunksOf(archive)]);
}
