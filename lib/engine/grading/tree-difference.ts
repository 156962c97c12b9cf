import { MAX_PATH } from "../sandbox/archive";
import { MAX, tooMany } from "./limits";
import { DamageError, type ObjectStore } from "./objects";
import { Remembered } from "./remembered";
import { EMPTY_TREE, type RawTree, SUBMODULE_MODE, TREE_MODE, unsharedEntries } from "./tree-entries";

export type TreeFile = { mode: string; id: string };
export type FileChange = { path: string; from?: TreeFile; to?: TreeFile };

export type TreeDifference = {
  /** Those with a `to` are in the order of `Repository.files`. */
  changes: FileChange[];
  /** The files and folders of the second tree that the first lacks, in the order in which they were checked. */
  reached: TreeFile[];
  /** What the comparison costs. */
  paths: number;
  bytes: number;
};

const PATH_BYTES = 260;
const differences = new Remembered<TreeDifference>(({ paths }) => (1 + paths) * PATH_BYTES);

export function refuseLongPath(path: string): void {
  if (path.length > MAX_PATH) throw tooMany("A path in the repository", MAX_PATH, "characters");
}

/** How many paths one counts as. A long path counts as several, because it uses more memory. */
export function weightOf(path: string): number {
  refuseLongPath(path);
  return Math.ceil(path.length / 100) || 1;
}

export function tooManyPaths(): Error {
  return tooMany("A commit", MAX.pathsInTree, "files and folders");
}

/** A folder must be undamaged. A file only has to exist, until something reads it. */
export function requireEntry(objects: ObjectStore, { mode, id }: TreeFile): void {
  if (mode === TREE_MODE) objects.verify(id, "tree");
  else if (mode !== SUBMODULE_MODE && objects.typeOf(id) !== "blob") throw new DamageError(id);
}

/** Within limits: a few small trees that refer to each other can expand to billions of paths. */
function compare(objects: ObjectStore, before: string, after: string): TreeDifference {
  const found: TreeDifference = { changes: [], reached: [], paths: 0, bytes: 0 };
  const read = (id: string | undefined): RawTree | undefined => {
    if (id === undefined) return undefined;
    const { data } = objects.read(id, "tree");
    found.bytes += data.length;
    if (found.bytes > MAX.treeBytesInCommit) throw tooManyPaths();
    return { id, data };
  };
  const [oldRoot, newRoot] = [before, after].map((id) => (id === EMPTY_TREE ? undefined : id));
  const waiting = [{ prefix: "", oldTree: oldRoot, newTree: newRoot }];
  let oldCount = 0;
  let newCount = 0;
  for (const { prefix, oldTree, newTree } of waiting) {
    const [removed, added] = unsharedEntries(read(oldTree), read(newTree));
    if (newTree) found.reached.push({ mode: TREE_MODE, id: newTree });
    for (const name of new Set([...added.keys(), ...removed.keys()])) {
      const old = removed.get(name);
      const now = added.get(name);
      if (old?.id === now?.id && old?.mode === now?.mode) continue;
      const path = prefix + name;
      found.paths += weightOf(path);
      if (old) oldCount++;
      if (now) newCount++;
      if (Math.max(oldCount, newCount) > MAX.pathsInTree || found.paths > MAX.pathsListed) throw tooManyPaths();
      const [from, to] = [old, now].map((each) =>
        each && each.mode !== TREE_MODE ? { mode: each.mode, id: each.id } : undefined,
      );
      if (to) {
        requireEntry(objects, to);
        found.reached.push(to);
      }
      if (from || to) found.changes.push({ path, from, to });
      if ((old && !from) || (now && !to))
        waiting.push({ prefix: `${path}/`, oldTree: from ? undefined : old?.id, newTree: to ? undefined : now?.id });
    }
  }
  // A copy has no room to grow, which would otherwise be most of its memory.
  return { ...found, changes: found.changes.slice(), reached: found.reached.slice() };
}

const NONE: TreeDifference = { changes: [], reached: [], paths: 0, bytes: 0 };

/**
 * Compares two trees, and skips the folders that are equal. `before` must be known to be whole in this store. If this
 * returns, so is `after`: all its folders are undamaged, and all its files exist.
 */
export function differenceOf(objects: ObjectStore, before: string, after: string): TreeDifference {
  if (before === after) return NONE;
  const known = differences.get(before + after);
  if (!known) return differences.set(before + after, compare(objects, before, after));
  for (const entry of known.reached) requireEntry(objects, entry);
  return known;
}
