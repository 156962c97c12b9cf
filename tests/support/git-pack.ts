import { deflateSync } from "node:zlib";
import { Pack } from "../../lib/engine/git/pack";

const BLOB = 3;
const ID_DELTA = 7;
const NO_CHECKSUM = Buffer.alloc(20);

function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function entryOf({ base, data, compressed = deflateSync(data) }) {
  const header = [((base ? ID_DELTA : BLOB) << 4) | (data.length & 15)];
  for (let rest = data.length >> 4; rest > 0; rest >>= 7) {
    header[header.length - 1] |= 0x80;
    header.push(rest & 0x7f);
  }
  return Buffer.concat([Buffer.from(header), Buffer.from(base ?? "", "hex"), compressed]);
}

/** A pack of blobs that Git would not make. `objects` are in order of `id`, and one with a `base` is a delta of that id. */
export function packOf(objects) {
  const parts = [Buffer.concat([Buffer.from("PACK"), word(2), word(objects.length)])];
  const index = Array.from({ length: 256 }, (_, byte) =>
    word(objects.filter(({ id }) => Number.parseInt(id.slice(0, 2), 16) <= byte).length),
  );
  for (const object of objects) {
    index.push(word(parts.reduce((sum, part) => sum + part.length, 0)), Buffer.from(object.id, "hex"));
    parts.push(entryOf(object));
  }
  return Pack.open({
    pack: Buffer.concat([...parts, NO_CHECKSUM]),
    index: Buffer.concat([...index, NO_CHECKSUM, NO_CHECKSUM]),
  });
}
