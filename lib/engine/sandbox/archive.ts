import { AppError } from "../../base/errors";
import { DEFAULT_LIMITS } from "./limits";
import { encodeName } from "./names";
import { damagedError, type Member, membersOf } from "./tar-members";

export type Entry = Readonly<
  | { type: "file"; mode: number; data: Buffer; mtime?: Date }
  | { type: "symlink"; target: string }
  | { type: "directory"; mode: number }
>;

/** Files in memory, by path. Nothing here touches the disk or follows a link. Hard links share one entry. */
export type Archive = ReadonlyMap<string, Entry>;
export type MutableArchive = Map<string, Entry>;

/** Linux cannot open a longer path. */
export const MAX_PATH = 4096;
/** The latest time that fits in the eleven octal digits of a tar header. */
const MAX_SECONDS = 8 ** 11 - 1;

function normalise(name: string): string {
  return name.replace(/^\.(\/|$)/, "").replace(/\/$/, "");
}

/** Undefined for a pipe, a device, or a hard link to something that is not in the archive. */
function entryOf({ flag, link, mode, seconds, data }: Member, archive: Archive): Entry | undefined {
  if (flag === "0") return { type: "file", mode, data, mtime: new Date(1000 * Math.min(seconds, MAX_SECONDS)) };
  if (!"123456".includes(flag) || data.length > 0)
    throw damagedError("it holds a sparse file, or one of no known kind");
  if (flag === "5") return { type: "directory", mode };
  if (flag === "2" && (link === "" || link.includes("\0"))) throw damagedError("a link has no target");
  if (flag === "2") return { type: "symlink", target: link };
  const linked = flag === "1" ? archive.get(normalise(link)) : undefined;
  return linked?.type === "directory" ? undefined : linked;
}

export function folderOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}

function addFolderOf(name: string, archive: MutableArchive): void {
  const folder = folderOf(name);
  const type = folder === "" ? "directory" : archive.get(folder)?.type;
  if (type === "directory") return;
  if (type) throw damagedError("it holds a file below a link or another file");
  addFolderOf(folder, archive);
  archive.set(folder, { type: "directory", mode: 0o755 });
}

/** Linux counts bytes, with the NUL at the end. Tar can archive a longer name, but could not unpack it again. */
export function checkPathLength(path: string): void {
  if (path.length >= MAX_PATH / 4 && encodeName(path).length >= MAX_PATH)
    throw new AppError("limit", `A path in your files is longer than ${MAX_PATH.toLocaleString("en")} characters.`);
}

export function checkFileCount(count: number): void {
  if (count > DEFAULT_LIMITS.files)
    throw new AppError("limit", `You have more than ${DEFAULT_LIMITS.files.toLocaleString("en")} files and folders.`);
}

/**
 * Parses and validates an untrusted tar archive. Pipes and devices are left out, because they hold nothing and would
 * block Git. Unless they are copied, the entries point into the buffer, which must not be changed afterwards.
 */
export function parseArchive(bytes: Buffer, { copy = false } = {}): MutableArchive {
  const archive: MutableArchive = new Map();
  let dropped = 0;
  for (const member of membersOf(bytes)) {
    const name = normalise(member.name);
    if (name === "" && member.flag === "5" && member.data.length === 0) continue;
    checkPathLength(member.name);
    checkPathLength(member.link);
    if (/(^|\/)\.{0,2}(\/|$)|\0/.test(name)) throw damagedError("a name does not lie plainly below the home folder");
    const entry = entryOf(copy ? { ...member, data: withOwnMemory(member.data) } : member, archive);
    const earlier = archive.get(name);
    if (earlier?.type === "directory" && entry?.type !== "directory") throw damagedError("a folder is also a file");
    if (!entry || earlier) dropped++;
    addFolderOf(name, archive);
    if (entry) archive.set(name, entry);
    checkFileCount(archive.size + dropped);
  }
  return archive;
}

export function fileIn(archive: Archive, name: string): Buffer | undefined {
  const entry = archive.get(name);
  return entry?.type === "file" ? entry.data : undefined;
}

/** A small part of a buffer keeps all of it in memory, long after the other files in it have been deleted. */
export function withOwnMemory(data: Buffer): Buffer {
  if (2 * data.length > data.buffer.byteLength) return data;
  const copy = Buffer.allocUnsafeSlow(data.length);
  data.copy(copy);
  return copy;
}

/** The sum of the sizes of these files. Hard links count once. */
export function contentBytes(entries: Iterable<Entry>): number {
  let bytes = 0;
  for (const entry of new Set(entries)) if (entry.type === "file") bytes += entry.data.length;
  return bytes;
}

/** The entries of `archive` that `base` does not have in the same place. */
export function* changedSince(base: Archive, archive: Archive): Generator<Entry> {
  if (archive !== base) for (const [name, entry] of archive) if (base.get(name) !== entry) yield entry;
}

function isSame(a: Entry, b: Entry): boolean {
  if (a.type === "symlink" || b.type === "symlink") return "target" in a && "target" in b && a.target === b.target;
  if (a.type === "directory" || b.type === "directory") return a.type === b.type && a.mode === b.mode;
  return a.mode === b.mode && Number(a.mtime ?? 0) === Number(b.mtime ?? 0) && a.data.equals(b.data);
}

/**
 * Makes `archive` use the very entries of `base` wherever they are equal, so that a change can be told by identity, and
 * what was worked out from a file stays cached. If nothing differs, it returns `base` itself.
 */
export function shareUnchanged(archive: MutableArchive, base: Archive): Archive {
  const differing = [...archive].filter(([name, entry]) => base.get(name) !== entry);
  // Two names that are no longer hard links of each other must not get one entry again.
  const used = new Set(differing.length > 0 ? archive.values() : []);
  const replacements = new Map<Entry, Entry>();
  for (const [name, entry] of differing) {
    const old = base.get(name);
    if (!old || used.has(old) || replacements.has(entry) || !isSame(old, entry)) continue;
    replacements.set(entry, old);
    used.add(old);
  }
  // Nor may a new hard link be parted from a name that has not changed.
  if (replacements.size > 0)
    for (const [name, entry] of archive)
      if (replacements.has(entry) && base.get(name) === entry) replacements.delete(entry);
  for (const [name, entry] of differing) archive.set(name, replacements.get(entry) ?? entry);
  const same = archive.size === base.size && differing.every(([name]) => archive.get(name) === base.get(name));
  return same ? base : archive;
}
