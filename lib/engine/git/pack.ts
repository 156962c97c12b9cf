import { LRUCache } from "lru-cache";
import { applyDelta, deltaSizes } from "./delta";
import { inflateExactly, inflateStart } from "./inflate";
import { PackIndex } from "./pack-index";
import type { Meter, StoredObject } from "./stored-object";

// isomorphic-git also reads packs, but only asynchronously, and it sets no limit on what a delta may inflate to.

/** `size` is that of the inflated data at `start`. That data is a delta if there is a `base`, which is an offset. */
type Header = { kind: number; size: number; start: number; base?: number };

const TYPES: (string | undefined)[] = [undefined, "commit", "tree", "blob", "tag"];
const OFFSET_DELTA = 6;
const ID_DELTA = 7;
const HEADER_BYTES = 12;
const ID_BYTES = 20;
/** Git makes no chain of deltas longer than 4,095. */
const MAX_CHAIN = 5000;
/** The largest object that a wanted one may be a delta of. */
const MAX_BASE_BYTES = 32 * 1024 * 1024;
/** Inflating anything costs about as much as making this many bytes. */
const STEP_BYTES = 16 * 1024;

/** Neighbouring versions of a file share most of their chain. The key is a pack's number and an offset in it. */
const recent = new LRUCache<string, Buffer>({
  maxSize: 64 * 1024 * 1024,
  sizeCalculation: (data) => data.length + 300,
});
let packsOpened = 0;

class PackedObject implements StoredObject {
  private knownSize: number | undefined;

  constructor(
    readonly type: string,
    private readonly pack: Pack,
    private readonly offset: number,
  ) {}

  size(): number {
    this.knownSize ??= this.pack.sizeAt(this.offset);
    return this.knownSize;
  }

  read(meter: Meter): Buffer | undefined {
    return this.pack.readAt(this.offset, meter);
  }
}

/** Reads a pack's objects as they are asked for. The files are untrusted. See gitformat-pack(5). */
export class Pack {
  private readonly number = ++packsOpened;
  private readonly objects = new Map<string, StoredObject>();
  /** The kind at the end of each delta's chain, or 0 if the chain is broken. */
  private readonly kinds = new Map<number, number>();
  private readonly lists = new Map<string, string[]>();

  private constructor(
    private readonly index: PackIndex,
    private readonly bytes: Buffer,
  ) {}

  /** Undefined if Git would not use the pack. */
  static open(files: { index: Buffer; pack: Buffer }): Pack | undefined {
    const { pack } = files;
    const index = PackIndex.open(files.index);
    if (!index || pack.length < HEADER_BYTES + ID_BYTES || pack.toString("latin1", 0, 4) !== "PACK") return undefined;
    const matches = pack.readUInt32BE(8) === index.count && index.packChecksum.equals(pack.subarray(-ID_BYTES));
    return matches && [2, 3].includes(pack.readUInt32BE(4)) ? new Pack(index, pack) : undefined;
  }

  get count(): number {
    return this.index.count;
  }

  /** Gives the same value each time for an id. */
  find(id: string): StoredObject | undefined {
    const known = this.objects.get(id);
    if (known) return known;
    const offset = this.index.find(Buffer.from(id, "hex"));
    const type = offset === undefined ? undefined : this.typeAt(offset);
    if (offset === undefined || !type) return undefined;
    const object = new PackedObject(type, this, offset);
    this.objects.set(id, object);
    return object;
  }

  idsOf(type: string): readonly string[] {
    const known = this.lists.get(type);
    if (known) return known;
    const ids: string[] = [];
    for (let position = 0; position < this.count; position++)
      if (this.typeAt(this.index.offsetAt(position)) === type) ids.push(this.index.idAt(position));
    this.lists.set(type, ids);
    return ids;
  }

  sizeAt(offset: number): number {
    const header = this.headerAt(offset);
    if (header?.base === undefined) return header?.size ?? Number.NaN;
    return deltaSizes(inflateStart(this.bytes.subarray(header.start), Math.min(header.size, 16))).result;
  }

  /** Call it only for an object that `find` gave, whose chain is known to end. */
  readAt(offset: number, meter: Meter): Buffer | undefined {
    const chain: [offset: number, header: Header][] = [];
    let data: Buffer | undefined;
    for (let at: number | undefined = offset; at !== undefined && !data; ) {
      data = recent.get(`${this.number} ${at}`);
      const header = this.headerAt(at);
      if (!header || header.size > MAX_BASE_BYTES || chain.length > MAX_CHAIN) return undefined;
      if (!data) chain.push([at, header]);
      at = header.base;
    }
    for (const [at, { start, size, base }] of chain.reverse()) {
      meter(STEP_BYTES + size);
      const own = inflateExactly(this.bytes.subarray(start), size);
      data = own && data && base !== undefined ? applyDelta(data, own, MAX_BASE_BYTES, meter) : own;
      if (!data) return undefined;
      recent.set(`${this.number} ${at}`, data);
    }
    return data;
  }

  private typeAt(offset: number): string | undefined {
    const deltas: number[] = [];
    let kind = 0;
    for (let at = offset; deltas.length <= MAX_CHAIN; ) {
      const known = this.kinds.get(at);
      const header = known === undefined ? this.headerAt(at) : undefined;
      if (header?.base === undefined) {
        kind = known ?? header?.kind ?? 0;
        break;
      }
      deltas.push(at);
      at = header.base;
    }
    for (const at of deltas) this.kinds.set(at, kind);
    return TYPES[kind];
  }

  private headerAt(offset: number): Header | undefined {
    const { bytes } = this;
    // The checksum at the end leaves room to read a header's numbers without further checks.
    if (!(offset >= HEADER_BYTES && offset < bytes.length - ID_BYTES)) return undefined;
    let at = offset;
    let byte = bytes[at++] as number;
    const kind = (byte >> 4) & 7;
    let size = byte & 15;
    for (let scale = 16; byte >= 0x80 && at < offset + 9; scale *= 128) {
      byte = bytes[at++] as number;
      size += (byte & 0x7f) * scale;
    }
    if (kind === ID_DELTA) {
      const base = this.index.find(bytes.subarray(at, at + ID_BYTES));
      return base === undefined ? undefined : { kind, size, start: at + ID_BYTES, base };
    }
    if (kind !== OFFSET_DELTA) return { kind, size, start: at };
    let distance = -1;
    do {
      byte = bytes[at++] as number;
      distance = (distance + 1) * 128 + (byte & 0x7f);
    } while (byte >= 0x80 && at < offset + 18);
    return distance > 0 ? { kind, size, start: at, base: offset - distance } : undefined;
  }
}
