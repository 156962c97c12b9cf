import { AppError } from "../../../base/errors";
import { LOGO_TOO_LARGE, MAX_LOGO_BYTES, MAX_LOGO_PIXELS } from "./limits";

// Only PNG and JPEG are taken. Every mail program shows them, and unlike SVG they cannot hold a script.
// The server reads their structure and never decodes their pixels.

type Size = { width: number; height: number };
export type Image = Size & { type: "image/png" | "image/jpeg" };

const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const JPEG_SIGNATURE = Buffer.from("ffd8ff", "hex");
const JPEG_END = Buffer.from("ffd9", "hex");
/** The frame headers of baseline, extended and progressive JPEG, which are the kinds that browsers show. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];

/** A chunk is its data's length, its name, the data and a checksum. The first is IHDR, and the last IEND. */
function pngSize(data: Buffer): Size | undefined {
  const names: string[] = [];
  for (let at = PNG_SIGNATURE.length; at + 12 <= data.length; at += 12 + data.readUInt32BE(at))
    names.push(data.toString("latin1", at + 4, at + 8));
  if (names[0] !== "IHDR" || !names.includes("IDAT") || !names.includes("IEND")) return undefined;
  return { width: data.readUInt32BE(16), height: data.readUInt32BE(20) };
}

/** A segment is 0xFF, its kind and its length. More 0xFF bytes may come before it, as padding. */
function jpegSize(data: Buffer): Size | undefined {
  let at = 2;
  while (at + 9 <= data.length && data[at] === 0xff) {
    const kind = data.readUInt8(at + 1);
    if (JPEG_FRAMES.includes(kind) && data.includes(JPEG_END, at))
      return { width: data.readUInt16BE(at + 7), height: data.readUInt16BE(at + 5) };
    at += kind === 0xff ? 1 : 2 + data.readUInt16BE(at + 2);
  }
  return undefined;
}

const FORMATS = [
  { type: "image/png", signature: PNG_SIGNATURE, sizeOf: pngSize },
  { type: "image/jpeg", signature: JPEG_SIGNATURE, sizeOf: jpegSize },
] as const;

/** Tells the format from the content, whatever the file's name or stated type. Throws if it cannot be a logo. */
export function readLogo(data: Buffer): Image {
  if (data.length > MAX_LOGO_BYTES) throw new AppError("limit", LOGO_TOO_LARGE);
  const format = FORMATS.find(({ signature }) => data.subarray(0, signature.length).equals(signature));
  if (!format) throw new AppError("invalid", "That is not a PNG or JPEG image. Export the logo as PNG.");
  const size = format.sizeOf(data);
  if (!size?.width || !size.height)
    throw new AppError("invalid", "That image is damaged or incomplete. Export it again.");
  const { width, height } = size;
  if (Math.max(width, height) > MAX_LOGO_PIXELS)
    throw new AppError("limit", `That logo is ${width} by ${height} pixels. A side can be ${MAX_LOGO_PIXELS} at most.`);
  return { type: format.type, width, height };
}
