import { AppError } from "../../base/errors";
import { decodeName } from "./names";

/** `flag` is tar's type flag: "0" for a file, "1" for a hard link, "2" for a symbolic link, "5" for a folder. */
export type Member = { flag: string; name: string; link: string; mode: number; seconds: number; data: Buffer };

const BLOCK = 512;
const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);
const MAX_EXTENSION_BYTES = 64 * 1024;

export function damagedError(reason: string): AppError {
  return new AppError("invalid", `The snapshot is damaged: ${reason}.`);
}

function textIn(bytes: Buffer, start: number, length: number): string {
  let end = start;
  while (end < start + length && bytes[end]) end++;
  const text = bytes.toString("utf8", start, end);
  return text.includes("\ufffd") ? decodeName(bytes.subarray(start, end)) : text;
}

/** Reads octal, or base 256 if the top bit is set. Only a time before 1970 can be negative, and it is read as 0. */
function numberIn(header: Buffer, start: number, length: number): number {
  if (header[start] === 0xff) return 0;
  if (header[start] === 0x80) return header.subarray(start + 1, start + length).reduce((n, byte) => n * 256 + byte, 0);
  const digits = textIn(header, start, length).trim();
  if (!/^[0-7]*$/.test(digits)) throw damagedError("a header holds something other than a number");
  return Number.parseInt(digits || "0", 8);
}

/** The checksum's own field counts as spaces. */
function checksumOf(header: Buffer): number {
  let sum = 8 * 32;
  for (let at = 0; at < BLOCK; at++) if (at < 148 || at >= 156) sum += header[at] as number;
  return sum;
}

/** The names in a pax header, whose records are `LENGTH KEY=VALUE` and a newline. */
function namesInPax(data: Buffer): Partial<Member> {
  const names: Partial<Member> = {};
  for (let at = 0; at < data.length; ) {
    const [opening = "", length = 0, key = ""] = /^(\d+) ([^=]+)=/.exec(data.toString("latin1", at, at + 300)) ?? [];
    const end = at + Number(length);
    if (end <= at + opening.length || data[end - 1] !== 10) throw damagedError("an extended header cannot be read");
    if (key === "size" || key.startsWith("GNU.sparse.")) throw damagedError("it holds a sparse or oversized file");
    if (key === "path") names.name = decodeName(data.subarray(at + opening.length, end - 1));
    if (key === "linkpath") names.link = decodeName(data.subarray(at + opening.length, end - 1));
    at = end;
  }
  return names;
}

/**
 * The members of a ustar, GNU or pax archive. Their data is not copied. tar-stream is not used here because it hangs on
 * a folder with a non-zero size, and accepts an archive that was truncated between two members.
 */
export function* membersOf(bytes: Buffer): Generator<Member> {
  let longNames: Partial<Member> = {};
  for (let at = 0; ; ) {
    if (at + END_OF_ARCHIVE.length > bytes.length) throw damagedError("it is cut short");
    if (bytes[at] === 0 && END_OF_ARCHIVE.equals(bytes.subarray(at, at + END_OF_ARCHIVE.length))) return;
    const header = bytes.subarray(at, at + BLOCK);
    if (checksumOf(header) !== numberIn(header, 148, 8)) throw damagedError("a header does not match its checksum");
    const flag = textIn(header, 156, 1) || "0";
    const size = numberIn(header, 124, 12);
    const data = bytes.subarray(at + BLOCK, at + BLOCK + size);
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
    if (at > bytes.length) throw damagedError("it is cut short");

    if ("LKx".includes(flag) && size > MAX_EXTENSION_BYTES) throw damagedError("an extended header is too long");
    if (flag === "L") longNames.name = textIn(data, 0, size);
    else if (flag === "K") longNames.link = textIn(data, 0, size);
    else if (flag === "x") Object.assign(longNames, namesInPax(data));
    else {
      // ustar keeps the start of a long name here. GNU's format, whose magic ends in a space, keeps other fields here.
      const prefix = header[262] === 0 ? textIn(header, 345, 155) : "";
      const { name = (prefix && `${prefix}/`) + textIn(header, 0, 100), link = textIn(header, 157, 100) } = longNames;
      yield { flag, name, link, data, mode: numberIn(header, 100, 8) & 0o7777, seconds: numberIn(header, 136, 12) };
      longNames = {};
    }
  }
}
