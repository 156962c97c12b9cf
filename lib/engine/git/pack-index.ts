// A pack's index, in version 1 or 2: a table of counts by first byte, then sorted ids with their offsets in the pack.

const ID_BYTES = 20;
const FAN_OUT_BYTES = 256 * 4;
const VERSION_2 = Buffer.from([0xff, 0x74, 0x4f, 0x63, 0, 0, 0, 2]);
const LARGE_OFFSET = 0x80000000;

export class PackIndex {
  readonly count: number;
  private readonly version2: boolean;
  private readonly fanOut: number;

  private constructor(private readonly bytes: Buffer) {
    this.version2 = VERSION_2.equals(bytes.subarray(0, VERSION_2.length));
    this.fanOut = this.version2 ? VERSION_2.length : 0;
    this.count = this.countUpTo(255);
  }

  /** Undefined if Git would not accept the file. */
  static open(bytes: Buffer): PackIndex | undefined {
    if (bytes.length < FAN_OUT_BYTES + 2 * ID_BYTES) return undefined;
    const index = new PackIndex(bytes);
    for (let byte = 1; byte < 256; byte++) if (index.countUpTo(byte) < index.countUpTo(byte - 1)) return undefined;
    const spare = bytes.length - index.fanOut - FAN_OUT_BYTES - 2 * ID_BYTES - index.count * (index.version2 ? 28 : 24);
    return spare === 0 || (index.version2 && spare > 0 && spare < index.count * 8) ? index : undefined;
  }

  /** The checksum that the pack must end with. */
  get packChecksum(): Buffer {
    return this.bytes.subarray(-2 * ID_BYTES, -ID_BYTES);
  }

  idAt(position: number): string {
    const start = this.startOfId(position);
    return this.bytes.toString("hex", start, start + ID_BYTES);
  }

  /** NaN if the index is damaged. */
  offsetAt(position: number): number {
    if (!this.version2) return this.bytes.readUInt32BE(this.startOfId(position) - 4);
    const offsets = this.startOfId(this.count) + this.count * 4;
    const offset = this.bytes.readUInt32BE(offsets + position * 4);
    if (offset < LARGE_OFFSET) return offset;
    const at = offsets + this.count * 4 + (offset - LARGE_OFFSET) * 8;
    return at + 8 <= this.bytes.length ? Number(this.bytes.readBigUInt64BE(at)) : Number.NaN;
  }

  /** Where an object is in the pack, if it is there. */
  find(id: Buffer): number | undefined {
    if (id.length !== ID_BYTES) return undefined;
    const first = id[0] as number;
    const prefix = id.readUInt32BE(0);
    for (let low = first === 0 ? 0 : this.countUpTo(first - 1), high = this.countUpTo(first); low < high; ) {
      const middle = (low + high) >>> 1;
      const start = this.startOfId(middle);
      const order = prefix - this.bytes.readUInt32BE(start) || id.compare(this.bytes, start, start + ID_BYTES);
      if (order === 0) return this.offsetAt(middle);
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return undefined;
  }

  private countUpTo(firstByte: number): number {
    return this.bytes.readUInt32BE(this.fanOut + firstByte * 4);
  }

  private startOfId(position: number): number {
    return this.fanOut + FAN_OUT_BYTES + (this.version2 ? position * ID_BYTES : position * 24 + 4);
  }
}
