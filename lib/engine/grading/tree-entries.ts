import { parseTree, type TreeEntry } from "./parse-objects";

export type RawTree = { id: string; data: Buffer };

export const SUBMODULE_MODE = "160000";
export const TREE_MODE = "40000";
/** Git knows the empty tree even if it is not stored. */
export const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

const ID_BYTES = 20;
const MAX_SEARCHED_NAMES = 8;

function after(data: Buffer, byte: number, from: number): number {
  let at = from;
  while (at < data.length && data[at] !== byte) at++;
  return at + 1;
}

const nameStart = (data: Buffer, entry: number): number => after(data, 32, entry);
const entryEnd = (data: Buffer, entry: number): number => after(data, 0, nameStart(data, entry)) + ID_BYTES;

/** What is left of each tree's bytes without the entries that both have. If a tree is not sorted, more may be left. */
function withoutShared(old: Buffer, now: Buffer): [Buffer, Buffer] {
  const removed: Buffer[] = [];
  const added: Buffer[] = [];
  let i = 0;
  let j = 0;
  while (i < old.length && j < now.length) {
    const oldEnd = entryEnd(old, i);
    let same = 0;
    while (i + same < oldEnd && old[i + same] === now[j + same]) same++;
    if (i + same === oldEnd && oldEnd <= old.length) {
      i += same;
      j += same;
      continue;
    }
    const nowEnd = entryEnd(now, j);
    const order = Buffer.compare(
      old.subarray(nameStart(old, i), oldEnd - ID_BYTES),
      now.subarray(nameStart(now, j), nowEnd - ID_BYTES),
    );
    if (order <= 0) {
      removed.push(old.subarray(i, oldEnd));
      i = oldEnd;
    }
    if (order >= 0) {
      added.push(now.subarray(j, nowEnd));
      j = nowEnd;
    }
  }
  return [Buffer.concat([...removed, old.subarray(i)]), Buffer.concat([...added, now.subarray(j)])];
}

function parse(tree: RawTree | undefined, data = tree?.data): Map<string, TreeEntry> {
  const entries = tree && data ? parseTree(tree.id, { type: "tree", data }) : [];
  return new Map(entries.map((entry) => [entry.name, entry]));
}

function mayRepeat({ data }: RawTree, name: string): boolean {
  const bytes = Buffer.from(` ${name}\0`);
  return name.includes("\ufffd") || data.indexOf(bytes) !== data.lastIndexOf(bytes);
}

/**
 * The entries of two trees, by name and in their order, without most of those that are the same in both. A commit
 * changes few entries of a folder, and comparing bytes is many times quicker than parsing them. If `before` is well
 * formed, this fails on `now` exactly when `parseTree` would.
 */
export function unsharedEntries(
  before: RawTree | undefined,
  now: RawTree | undefined,
): [before: Map<string, TreeEntry>, now: Map<string, TreeEntry>] {
  if (!before || !now) return [parse(before), parse(now)];
  const [oldBytes, newBytes] = withoutShared(before.data, now.data);
  const removed = parse(before, oldBytes);
  const added = parse(now, newBytes);
  // Only a new name can repeat one of the entries that were skipped.
  const names = [...added.keys()].filter((name) => !removed.has(name));
  if (names.length > MAX_SEARCHED_NAMES || names.some((name) => mayRepeat(now, name))) parse(now);
  return [removed, added];
}
