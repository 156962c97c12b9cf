import { isUtf8 } from "node:buffer";

// A file's name is bytes, which need not be UTF-8. In a part of a path that is not, each byte above 127 is held as a
// lone surrogate, which UTF-8 text never gives. So every name is unpacked as it was saved.

const ESCAPE = 0xdc00;

const eachPart = (path: string, change: (part: string) => string): string => path.split("/").map(change).join("/");

export function decodeName(bytes: Buffer): string {
  const text = bytes.toString();
  if (!text.includes("\ufffd")) return text;
  return eachPart(bytes.toString("latin1"), (part) => {
    const own = Buffer.from(part, "latin1");
    return isUtf8(own)
      ? own.toString()
      : part.replace(/[\x80-\xff]/g, (c) => String.fromCharCode(ESCAPE + c.charCodeAt(0)));
  });
}

export function encodeName(name: string): Buffer {
  if (name.isWellFormed()) return Buffer.from(name);
  // Latin-1 keeps the low byte of each character.
  const bytes = eachPart(name, (part) => (part.isWellFormed() ? Buffer.from(part).toString("latin1") : part));
  return Buffer.from(bytes, "latin1");
}
