import { LRUCache } from "lru-cache";
import type { History } from "../grading/history-scan";
import { Budget, MAX, TooLargeError, yieldToEventLoop } from "../grading/limits";
import { hasTooManyLines, subtract, withoutSharedEnds } from "../grading/lines";
import { DamageError, type ObjectStore, type RawObject } from "../grading/objects";
import {
  type Commit,
  parseCommit,
  parsedCommit,
  parseTagTarget,
  parseTree,
  type TreeEntry,
} from "../grading/parse-objects";
import { Remembered } from "../grading/remembered";
import { TREE_MODE, unsharedEntries } from "../grading/tree-entries";
import type { WorkspaceState } from "./workspace-state";

type TreeEntries = ReadonlyMap<string, TreeEntry>;
export type Change = { path: string; from?: string; to?: string };
/** `trees` are those that were read to find the changes, and `steps` is what that cost. */
type Diff = { changes: Change[]; trees: string[]; steps: number };

const TOO_MUCH = "The attempt has too many commits and pushes to analyse.";
const MAX_STEPS = 200_000_000;
/** For one comparison, or one list of files. A few small trees can expand to billions of paths. */
const MAX_WALK_STEPS = 2_000_000;
/** A path costs more than a step of history. */
const PATH_STEPS = 8;
const MAX_DEPTH = 100;
/** A push is judged by the history before it and after it, of the remote and of each ref. */
const RECENT_HISTORIES = 8;
const NO_ENTRIES: TreeEntries = new Map();

const trees = new Remembered<TreeEntries>((entries) =>
  [...entries.keys()].reduce((sum, name) => sum + 200 + name.length, 200),
);
const diffs = new Remembered<Diff>(({ changes, trees }) =>
  changes.reduce((sum, { path }) => sum + 200 + path.length, 200 + 64 * trees.length),
);

const treeIn = (entry: TreeEntry | undefined): string | undefined => (entry?.mode === TREE_MODE ? entry.id : undefined);
const fileIn = (entry: TreeEntry | undefined): string | undefined =>
  entry?.mode === TREE_MODE ? undefined : entry?.id;
const stepsFor = (path: string): number => PATH_STEPS * Math.ceil((1 + path.length) / 100);

/** A damaged or huge object is treated as absent, because findings say only what can be read. */
function absentIfUnreadable(error: unknown): undefined {
  if (error instanceof DamageError || error instanceof TooLargeError) return undefined;
  throw error;
}

/** The objects of several snapshots together, since what one repository has lost another may still hold. */
export class ObjectPool {
  readonly budget = new Budget(TOO_MUCH, MAX_STEPS);
  private stores: ObjectStore[] = [];
  private readonly commits = new Map<string, Commit>();
  private readonly histories = new LRUCache<string, History>({ max: RECENT_HISTORIES });
  /** The trees that the present stores are known to have. */
  private readonly readable = new Set<string>();

  use(...states: WorkspaceState[]): void {
    this.stores = [...new Set(states.flatMap((state) => [...state.repositories.values()].map((each) => each.objects)))];
    this.readable.clear();
  }

  has(id: string): boolean {
    return this.commits.has(id) || this.stores.some((store) => store.typeOf(id));
  }

  blob(id: string | undefined): Buffer | undefined {
    const data = id === undefined ? undefined : this.parse(id, "blob", (object) => object.data);
    return data && this.budget.spendOn(data);
  }

  /** As `blob`, for one that `hasBlob` has found and charged for. */
  paidBlob(id: string | undefined): Buffer | undefined {
    if (id === undefined) return undefined;
    const data = this.parse(id, "blob", (object) => object.data);
    // Its store has reached a limit since. Taking it as empty would leave a false fact that is remembered for everyone.
    if (!data) throw new TooLargeError(TOO_MUCH);
    return data;
  }

  /** Whether `blob` would give anything. It costs as much, but reads nothing that is known to be undamaged. */
  hasBlob(id: string): boolean {
    const size = this.sizeOf(id, "blob");
    if (size !== undefined) this.budget.spendOnBytes(size);
    return size !== undefined;
  }

  /** Follows annotated tags to what they name. */
  peel(id: string, depth = 0): string {
    const target = depth < MAX.nestedTags && this.parse(id, "tag", (object) => parseTagTarget(id, object));
    return target ? this.peel(target, depth + 1) : id;
  }

  async commit(id: string | undefined): Promise<Commit | undefined> {
    if (id === undefined || this.commits.has(id)) return this.commits.get(id ?? "");
    await yieldToEventLoop();
    const parsed = parsedCommit(id);
    const commit =
      parsed && this.sizeOf(id, "commit") !== undefined
        ? parsed
        : await this.parse(id, "commit", (object) => parseCommit(id, object).catch(absentIfUnreadable));
    if (commit) this.commits.set(id, commit);
    return commit;
  }

  /** The commits that these commits or tags reach, each before its parents where history is a line. */
  async history(tips: Iterable<string | undefined>): Promise<History> {
    await yieldToEventLoop();
    const waiting = new Set([...tips].flatMap((tip) => (tip ? this.peel(tip) : [])));
    this.budget.spend(waiting.size);
    const key = [...waiting].join("");
    const known = this.histories.get(key);
    if (known) return known;
    const found = new Map<string, Commit>();
    for (const id of waiting) {
      const commit = this.commits.get(id) ?? (await this.commit(id));
      if (!commit) continue;
      this.budget.spend(1 + commit.parent.length);
      found.set(id, commit);
      for (const parent of commit.parent) waiting.add(parent);
    }
    // A commit that is missing may be in a later snapshot.
    if (found.size === waiting.size) this.histories.set(key, found);
    return found;
  }

  private tree(id: string | undefined): TreeEntries {
    if (id === undefined) return NO_ENTRIES;
    const isNew = !this.readable.has(id);
    if (isNew && this.sizeOf(id, "tree") === undefined) return NO_ENTRIES;
    let entries = trees.get(id);
    if (!entries) {
      const parsed = this.parse(id, "tree", (object) => parseTree(id, object));
      if (!parsed) return NO_ENTRIES;
      entries = trees.set(id, new Map(parsed.map((entry) => [entry.name, entry])));
    }
    if (isNew) this.budget.spend(entries.size);
    this.readable.add(id);
    return entries;
  }

  /** The id of what a commit has at a path. */
  fileAt(commit: Commit | undefined, path: string): string | undefined {
    this.budget.spend(PATH_STEPS);
    return path.split("/").reduce((id: string | undefined, name) => this.tree(id).get(name)?.id, commit?.tree);
  }

  /** The id of each file of a commit, by its path. */
  files(commit: Commit | undefined): Map<string, string> {
    const files = new Map<string, string>();
    const walk = new Budget(TOO_MUCH, MAX_WALK_STEPS);
    const visit = (tree: string | undefined, prefix: string, depth: number): void => {
      for (const { name, mode, id } of depth > MAX_DEPTH ? [] : this.tree(tree).values()) {
        const path = prefix + name;
        walk.spend(stepsFor(path));
        this.budget.spend(1);
        if (mode === TREE_MODE) visit(id, `${path}/`, depth + 1);
        else files.set(path, id);
      }
    };
    visit(commit?.tree, "", 0);
    return files;
  }

  /** What a commit changes from its first parent. */
  async changes(commit: Commit): Promise<Change[]> {
    await yieldToEventLoop();
    const before = (await this.commit(commit.parent[0]))?.tree;
    const key = `${before} ${commit.tree}`;
    let diff = diffs.get(key);
    if (!diff?.trees.every((id) => this.sizeOf(id, "tree") !== undefined)) {
      const { whole, ...found } = this.compare(before, commit.tree);
      diff = whole ? diffs.set(key, found) : found;
    }
    this.budget.spend(1 + diff.steps);
    return diff.changes;
  }

  /** A tree that cannot be read counts as empty, and the result is then not `whole`. */
  private compare(before: string | undefined, after: string): Diff & { whole: boolean } {
    const found = { changes: [] as Change[], trees: [] as string[], steps: 0, whole: true };
    const spend = (steps: number): void => {
      found.steps += steps;
      if (found.steps > MAX_WALK_STEPS) throw new TooLargeError(TOO_MUCH);
    };
    const entriesOf = (...ids: (string | undefined)[]): TreeEntries[] => {
      const [old, now] = ids.map((id) => {
        if (id === undefined) return undefined;
        const data = this.parse(id, "tree", (object) => object.data);
        found.trees.push(id);
        found.whole &&= data !== undefined;
        spend((data?.length ?? 0) / 64);
        return data && { id, data };
      });
      try {
        return unsharedEntries(old, now);
      } catch (error) {
        absentIfUnreadable(error);
        found.whole = false;
        return ids.map((id) => this.tree(id));
      }
    };
    const visit = (oldTree: string | undefined, newTree: string | undefined, prefix: string, depth: number): void => {
      if (oldTree === newTree || depth > MAX_DEPTH) return;
      const [old = NO_ENTRIES, now = NO_ENTRIES] = entriesOf(oldTree, newTree);
      for (const name of new Set([...old.keys(), ...now.keys()])) {
        const path = prefix + name;
        spend(stepsFor(path));
        const [from, to] = [old.get(name), now.get(name)].map(fileIn);
        if (from !== to) found.changes.push({ path, from, to });
        visit(treeIn(old.get(name)), treeIn(now.get(name)), `${path}/`, depth + 1);
      }
    };
    visit(before, after, "", 0);
    return { ...found, changes: found.changes.slice(), trees: found.trees.slice() };
  }

  /** Undefined if the object cannot be read. */
  private sizeOf(id: string, type: string): number | undefined {
    try {
      return this.stores.find((store) => store.typeOf(id) === type)?.verify(id, type);
    } catch (error) {
      return absentIfUnreadable(error);
    }
  }

  private parse<T>(id: string, type: string, parser: (object: RawObject) => T): T | undefined {
    try {
      const object = this.stores.find((store) => store.typeOf(id) === type)?.read(id, type);
      return object && parser(object);
    } catch (error) {
      return absentIfUnreadable(error);
    }
  }
}

/** The lines of a text file that are not blank, without their indentation. A binary file has none. */
export function textLines(content: Buffer | undefined): string[] {
  if (!content || content.includes(0)) return [];
  return content
    .toString()
    .split("\n", MAX.lines)
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The `textLines` that an edit adds and removes. */
export function changedLines(
  before: Buffer | undefined,
  after: Buffer | undefined,
): { gained: string[]; shed: string[] } {
  const isPlain = (content: Buffer): boolean => !content.includes(0) && !hasTooManyLines(content);
  const parts =
    before && after && isPlain(before) && isPlain(after) ? withoutSharedEnds(before, after) : [before, after];
  const [old = [], now = []] = parts.map(textLines);
  // A part of a string keeps the whole string in memory, and a copy does not.
  return structuredClone({ gained: subtract(now, old), shed: subtract(old, now) });
}
