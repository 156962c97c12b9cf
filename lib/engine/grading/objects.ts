import { createHash } from "node:crypto";
import { openLoose } from "../git/loose";
import type { Pack } from "../git/pack";
import type { Meter, StoredObject } from "../git/stored-object";
import { MB, megabytes } from "../sandbox/limits";
import { MAX, TooLargeError, tooMany } from "./limits";

export type RawObject = { type: string; data: Buffer };

/** A repository's objects as they are stored. `loose` has each object's file, by its id. */
export type ObjectFiles = { loose: Map<string, Buffer>; packs: Pack[] };

/** Honest deltas are far below this. It stops a small pack from keeping the server busy with long chains of large ones. */
const MAX_INFLATED_BYTES = 8192 * MB;
/** The same for one object, during which the server does nothing else. */
const MAX_READ_BYTES = 1024 * MB;

/** The repository lacks an object, or holds a corrupt one. That is the repository's state, not a fault of ours. */
export class DamageError extends Error {
  constructor(id: string) {
    super(`Object \`${id.slice(0, 7)}\` is missing or corrupt.`);
  }
}

/** What Git puts before an object's content, both to hash it and to store it as a loose object. */
export function looseHeader({ type, data }: RawObject): string {
  return `${type} ${data.length}\0`;
}

export function idOf(object: RawObject): string {
  return createHash("sha1").update(looseHeader(object)).update(object.data).digest("hex");
}

// Snapshots share their unchanged files, so each of these is worked out once for a file, and goes when the file does.
const looseObjects = new WeakMap<Buffer, StoredObject | undefined>();
const hashedIds = new WeakMap<StoredObject, string>();

function looseObject(file: Buffer): StoredObject | undefined {
  if (!looseObjects.has(file)) looseObjects.set(file, openLoose(file));
  return looseObjects.get(file);
}

/** A repository's objects, read when asked for. Reading one verifies it against its id, which Git itself does not do. */
export class ObjectStore {
  private readonly added = new Map<string, StoredObject>();
  private inflatedBytes = 0;

  constructor(private readonly files: ObjectFiles) {
    if (files.packs.reduce((sum, pack) => sum + pack.count, files.loose.size) > MAX.objects)
      throw tooMany("The repository", MAX.objects, "objects");
    // A commit can be in several packs, so the sum only says when counting them properly is needed.
    const most = files.packs.reduce((sum, pack) => sum + pack.idsOf("commit").length, files.loose.size);
    if (most > MAX.commits && this.idsOf("commit").length > MAX.commits)
      throw tooMany("The repository", MAX.commits, "commits");
  }

  typeOf(id: string): string | undefined {
    return this.find(id)?.type;
  }

  /** In bytes, without reading the object. */
  sizeOf(id: string): number | undefined {
    return this.find(id)?.size();
  }

  isTooLarge(id: string): boolean {
    return (this.sizeOf(id) ?? 0) > MAX.objectBytes;
  }

  /** The size of an object that has been read whole before, from the same unchanged file, and matched its id. */
  verifiedSize(id: string, type: string): number | undefined {
    const object = this.find(id);
    return object?.type === type && hashedIds.get(object) === id ? object.size() : undefined;
  }

  idsOf(type: string): string[] {
    const { loose, packs } = this.files;
    const ids = new Set<string>();
    for (const [id, file] of loose) if (looseObject(file)?.type === type) ids.add(id);
    for (const pack of packs) for (const id of pack.idsOf(type)) ids.add(id);
    return [...ids];
  }

  /** Another store of the same files. What is added to it is not seen in this one. */
  copy(): ObjectStore {
    return new ObjectStore(this.files);
  }

  /** Makes an object readable that the repository does not store, such as the index as a tree. Gives its id. */
  add(object: RawObject): string {
    const id = idOf(object);
    this.added.set(id, { type: object.type, size: () => object.data.length, read: () => object.data });
    return id;
  }

  /** `name` is how the error message refers to an object that is too large. */
  read(id: string, type: string, name?: string): RawObject {
    const limit = type === "commit" ? MAX.commitBytes : MAX.objectBytes;
    // As in Git, a damaged copy does not matter if there is a sound one.
    for (const object of this.copiesOf(id)) {
      // An unknown size would pass every limit, and spoil every budget that it is charged to.
      if (object.type !== type || Number.isNaN(object.size())) continue;
      if (object.size() > limit) {
        const size = type === "commit" ? `${limit / 1024} KB` : megabytes(limit);
        const what = name ?? `The ${type} \`${id.slice(0, 7)}\``;
        throw new TooLargeError(`${what} is larger than ${size}, which is too large to grade.`);
      }
      const data = object.read(this.meterFor(id));
      if (!data) continue;
      // The caller's own string is kept, because comparing a string with itself is quickest.
      if (hashedIds.get(object) !== id && idOf({ type, data }) === id) hashedIds.set(object, id);
      if (hashedIds.get(object) === id) return { type, data };
    }
    throw new DamageError(id);
  }

  /** Fails as `read` would, and gives the size. An object that was verified before is not read again. */
  verify(id: string, type: string, name?: string): number {
    return this.verifiedSize(id, type) ?? this.read(id, type, name).data.length;
  }

  private meterFor(id: string): Meter {
    const before = this.inflatedBytes;
    return (bytes) => {
      this.charge(bytes);
      if (this.inflatedBytes - before > MAX_READ_BYTES)
        throw new TooLargeError(`Object \`${id.slice(0, 7)}\` takes too much work to unpack, so it cannot be graded.`);
    };
  }

  private charge(bytes: number): void {
    this.inflatedBytes += bytes;
    if (this.inflatedBytes > MAX_INFLATED_BYTES)
      throw new TooLargeError(
        `The repository's objects are more than ${MAX_INFLATED_BYTES / 1024 / MB} GB unpacked, which is too much to grade.`,
      );
  }

  private loose(id: string): StoredObject | undefined {
    const file = this.files.loose.get(id);
    return file && looseObject(file);
  }

  private find(id: string): StoredObject | undefined {
    let found = this.loose(id);
    for (const pack of this.files.packs) found ??= pack.find(id);
    return found ?? this.added.get(id);
  }

  private *copiesOf(id: string): Generator<StoredObject> {
    const first = this.find(id);
    if (!first) return;
    yield first;
    for (const other of [...this.files.packs.map((pack) => pack.find(id)), this.added.get(id)])
      if (other && other !== first) yield other;
  }
}
