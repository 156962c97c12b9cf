import { z } from "zod";
import { parseJson } from "../../base/json";
import { applyDelta, makeDelta } from "../git/delta";
import { type Archive, type Entry, type MutableArchive, withOwnMemory } from "./archive";
import { LARGE_LIMITS } from "./limits";
import { damagedError } from "./tar-members";

// What changed from one snapshot to the next: the length of a list of changes in four bytes, the list as JSON, and then
// the bytes of each `file` in it. This is stored, so a change to it needs a new snapshot format.

const name = z.string();
const mode = z.int();
const changeSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("removed"), name }),
  z.object({ type: z.literal("directory"), name, mode }),
  z.object({ type: z.literal("symlink"), name, target: z.string() }),
  /** The file that the earlier snapshot has at `from`: it has been moved, or has gained a hard link. */
  z.object({ type: z.literal("kept"), name, from: name }),
  /** A hard link to a file earlier in the list. */
  z.object({ type: z.literal("link"), name, to: name }),
  /** With `from`, the bytes are a delta in Git's format against that file of the earlier snapshot. */
  z.object({ type: z.literal("file"), name, mode, time: z.int(), bytes: z.int().min(0), from: name.optional() }),
]);
const changesSchema = z.array(changeSchema);

type Change = z.infer<typeof changeSchema>;
type File = Extract<Entry, { type: "file" }>;

/** A smaller file is stored whole, because compression then does about as well as a delta. */
const MIN_DELTA_BYTES = 512;

/** Finds the files of a snapshot that a new one may have come from. */
class Sources {
  private readonly names = new Map<Entry, string>();
  private readonly bySize = new Map<number, string>();

  constructor(private readonly base: Archive) {
    for (const [name, entry] of base) {
      if (entry.type !== "file") continue;
      this.names.set(entry, name);
      this.bySize.set(entry.data.length, name);
    }
  }

  nameOf(entry: Entry): string | undefined {
    return this.names.get(entry);
  }

  /** Tries the file of the same name, and then one of the same size, which a copy or a renamed file has. */
  deltaFor(name: string, { data }: File): { from: string; delta: Buffer } | undefined {
    for (const from of data.length < MIN_DELTA_BYTES ? [] : new Set([name, this.bySize.get(data.length) ?? name])) {
      const old = this.base.get(from);
      const delta = old?.type === "file" && makeDelta(old.data, data);
      if (delta) return { from, delta };
    }
    return undefined;
  }
}

/** The delta, as chunks to be joined. Unchanged entries must be shared with `base`, as `shareUnchanged` makes them. */
export function encodeSnapshotDelta(base: Archive, snapshot: Archive): Buffer[] {
  const changes: Change[] = [];
  const bodies: Buffer[] = [];
  for (const name of base.keys()) if (!snapshot.has(name)) changes.push({ type: "removed", name });
  const sources = new Sources(base);
  const written = new Map<Entry, string>();
  for (const [name, entry] of snapshot) {
    if (base.get(name) === entry) continue;
    const from = sources.nameOf(entry);
    const to = written.get(entry);
    if (entry.type !== "file") changes.push({ ...entry, name });
    else if (from !== undefined) changes.push({ type: "kept", name, from });
    else if (to !== undefined) changes.push({ type: "link", name, to });
    else {
      const found = sources.deltaFor(name, entry);
      const body = found?.delta ?? entry.data;
      const time = Number(entry.mtime ?? 0);
      changes.push({ type: "file", name, mode: entry.mode, time, bytes: body.length, from: found?.from });
      bodies.push(body);
      written.set(entry, name);
    }
  }
  const list = Buffer.from(JSON.stringify(changes));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(list.length);
  return [length, list, ...bodies];
}

function fileAt(archive: Archive, name: string): File {
  const entry = archive.get(name);
  if (entry?.type !== "file") throw damagedError("it builds on a file that is not there");
  return entry;
}

/** Turns the earlier snapshot into the later one, in place. */
export function applySnapshotDelta(archive: MutableArchive, delta: Buffer): void {
  let at = delta.length < 4 ? 0 : 4 + delta.readUInt32BE(0);
  const changes = changesSchema.safeParse(parseJson(delta.toString("utf8", 4, at))).data;
  if (!changes) throw damagedError("its list of changes cannot be read");
  // Nothing is changed until every `from` has been read.
  const added: MutableArchive = new Map();
  for (const change of changes) {
    const { name } = change;
    if (change.type === "directory") added.set(name, { type: "directory", mode: change.mode });
    if (change.type === "symlink") added.set(name, { type: "symlink", target: change.target });
    if (change.type === "kept") added.set(name, fileAt(archive, change.from));
    if (change.type === "link") added.set(name, fileAt(added, change.to));
    if (change.type !== "file") continue;
    const body = delta.subarray(at, at + change.bytes);
    at += change.bytes;
    const { from } = change;
    const data =
      from === undefined
        ? withOwnMemory(body)
        : applyDelta(fileAt(archive, from).data, body, LARGE_LIMITS.snapshotBytes);
    if (!data) throw damagedError("a change does not fit its file");
    added.set(name, { type: "file", mode: change.mode, data, mtime: new Date(change.time) });
  }
  if (at !== delta.length) throw damagedError("it is cut short");
  for (const change of changes) if (change.type === "removed") archive.delete(change.name);
  for (const [name, entry] of added) archive.set(name, entry);
}
