import type { Index } from "../git/index-file";
import { writeIndexTree } from "./index-tree";
import { Budget, MAX, tooMany, yieldToEventLoop } from "./limits";
import type { Operation } from "./location";
import type { ObjectStore } from "./objects";
import { type Commit, parseCommit, parsedCommit, parseTagTarget, parseTree } from "./parse-objects";
import { Remembered } from "./remembered";
import { requireEntry, type TreeFile, tooManyPaths, weightOf } from "./tree-difference";
import { EMPTY_TREE, TREE_MODE } from "./tree-entries";
import { code } from "./wording";

/** All the files of a tree and its subtrees, by path. */
export type Files = ReadonlyMap<string, TreeFile>;

export type RepositoryState = {
  /** A ref name, or a commit id when detached. */
  head: string;
  operation?: Operation;
  shallow: Set<string>;
  stashes: string[];
  /** Missing if no check needs it, or Git cannot read it. */
  index?: Index;
  /** The effective settings, from every scope. */
  config: Map<string, string>;
};

/** The entries of one folder. `weight` is how many paths they count as. */
type Listing = { entries: (TreeFile & { path: string })[]; weight: number };

/** Trees that were listed in full, by id. */
export type ListedTrees = Map<string, { files: Files; weight: number }>;

/** `listed` can be shared by repositories whose objects are the very same files. */
type Parts = { refs: Map<string, string>; objects: ObjectStore; state?: RepositoryState; listed?: ListedTrees };

/** `tree` is what a commit would record now. Only `repository` is sure to have it. */
type StagedTree = { tree: string; repository: Repository };

const MAX_SHARED_TREES = 16;
const PATH_BYTES = 220;
const RECENT_HISTORIES = 8;
/** By a tree's id and the path that leads to it. */
const listings = new Remembered<Listing>(({ weight }) => (1 + weight) * PATH_BYTES);

/** Read-only queries on a repository. History follows only the parent links stored in commits. */
export class Repository {
  readonly state: RepositoryState;
  readonly refs: Map<string, string>;
  readonly objects: ObjectStore;
  readonly budget = new Budget("The repository has too many commits, refs and files, taken together, to grade.");
  private readonly flattened = new Map<string, Files>();
  private readonly commits = new Map<string, Commit>();
  private readonly histories = new Map<string, ReadonlyMap<string, Commit>>();
  private readonly listed: ListedTrees | undefined;
  private paths = 0;
  private staged: StagedTree | undefined;

  constructor({ refs, objects, state, listed }: Parts) {
    this.listed = listed;
    this.state = state ?? { head: "", shallow: new Set(), stashes: [], config: new Map() };
    this.refs = refs;
    this.objects = objects;
  }

  /** Undefined if the index has conflicts, or cannot be read. */
  indexTree(): StagedTree | undefined {
    const { index } = this.state;
    if (this.staged || !index || index.conflicted) return this.staged;
    // In this repository's own store, the new trees would stand in for damaged ones in every later check.
    const objects = this.objects.copy();
    const tree = writeIndexTree(index.entries(), objects);
    if (tree) this.staged = { tree, repository: new Repository({ refs: new Map(), objects }) };
    return this.staged;
  }

  /** What a full ref name, or `HEAD`, points at. */
  lookUp(name: string): string | undefined {
    if (name !== "HEAD") return this.refs.get(name);
    const { head } = this.state;
    return /^[0-9a-f]{40}$/.test(head) ? head : this.refs.get(head);
  }

  /** The object and, if it is an annotated tag, each object reached by following tags from it. */
  chain(id: string): string[] {
    const chain = [id];
    for (const current of chain) {
      if (this.objects.typeOf(current) !== "tag") break;
      if (chain.length > MAX.nestedTags) throw tooMany("A tag", MAX.nestedTags, "other tags inside it");
      chain.push(parseTagTarget(current, this.objects.read(current, "tag")));
    }
    return chain;
  }

  /** Follows annotated tags to what they name. */
  peel(id: string): string {
    return this.chain(id).at(-1) ?? id;
  }

  /** A commit that needs no reading, because it was read from the same file before, perhaps for an earlier snapshot. */
  knownCommit(id: string): Commit | undefined {
    const own = this.commits.get(id);
    if (own) return own;
    const commit = parsedCommit(id);
    const size = commit && this.objects.verifiedSize(id, "commit");
    if (!commit || size === undefined) return undefined;
    this.budget.spend(size / 8);
    this.commits.set(id, commit);
    return commit;
  }

  async commit(id: string): Promise<Commit> {
    const known = this.knownCommit(id);
    if (known) return known;
    await yieldToEventLoop();
    const object = this.objects.read(id, "commit");
    this.budget.spend(object.data.length / 8);
    const commit = await parseCommit(id, object);
    this.commits.set(id, commit);
    return commit;
  }

  /** The given commits and all their ancestors. */
  async history(...tips: string[]): Promise<ReadonlyMap<string, Commit>> {
    await yieldToEventLoop();
    const key = tips.join("");
    const found = this.histories.get(key) ?? (await this.walk(tips));
    if (this.histories.size < RECENT_HISTORIES) this.histories.set(key, found);
    // The caller usually goes through it.
    this.budget.spend(found.size);
    return found;
  }

  private async walk(tips: string[]): Promise<Map<string, Commit>> {
    const found = new Map<string, Commit>();
    const waiting = [...tips];
    for (const id of waiting) {
      if (found.has(id)) continue;
      const commit = this.knownCommit(id) ?? (await this.commit(id));
      this.budget.spend(commit.parent.length);
      found.set(id, commit);
      // A shallow clone is meant to lack parents. Parents that it does have are still followed, so editing the
      // `shallow` file cannot hide commits.
      const boundary = this.state.shallow.has(id);
      for (const parent of commit.parent) if (!boundary || this.objects.typeOf(parent)) waiting.push(parent);
    }
    return found;
  }

  /** Each call charges the budget for one pass over the files, even if the result is cached. */
  files(tree: string): Files {
    const files = this.flattened.get(tree) ?? this.flatten(tree);
    this.flattened.set(tree, files);
    this.budget.spend(files.size);
    return files;
  }

  /** Fails unless the object is undamaged, and small enough to read. `path` is where a file is, if the caller knows. */
  sizeOf(id: string, type: string, path?: string): number {
    if (type !== "blob" || !this.objects.isTooLarge(id)) return this.objects.verify(id, type);
    return this.objects.verify(id, type, path === undefined ? this.nameOf(id) : `The file ${code(path)}`);
  }

  private nameOf(blob: string): string | undefined {
    for (const files of this.flattened.values())
      for (const [path, { id }] of files) if (id === blob) return `The file ${code(path)}`;
    return undefined;
  }

  /**
   * Lists a tree recursively, within limits: a few small trees that refer to each other can expand to billions of
   * paths.
   */
  private flatten(tree: string): Files {
    const known = this.listed?.get(tree);
    if (known) {
      this.countPaths(known.weight);
      return known.files;
    }
    const pathsBefore = this.paths;
    const files = new Map<string, TreeFile>();
    const waiting = tree === EMPTY_TREE ? [] : [{ prefix: "", id: tree }];
    for (const { prefix, id } of waiting) {
      const { entries, weight } = this.listing(id, prefix);
      if (files.size + waiting.length + entries.length - 1 > MAX.pathsInTree) throw tooManyPaths();
      this.countPaths(weight);
      for (const entry of entries) {
        if (entry.mode === TREE_MODE) waiting.push({ prefix: `${entry.path}/`, id: entry.id });
        else {
          requireEntry(this.objects, entry);
          files.set(entry.path, entry);
        }
      }
    }
    if (this.listed && this.listed.size < MAX_SHARED_TREES)
      this.listed.set(tree, { files, weight: this.paths - pathsBefore });
    return files;
  }

  private countPaths(weight: number): void {
    this.paths += weight;
    if (this.paths > MAX.pathsListed) throw tooMany("What the checks compare", MAX.pathsListed, "paths");
  }

  private listing(id: string, prefix: string): Listing {
    const known = listings.get(id + prefix);
    if (known) {
      this.objects.verify(id, "tree");
      return known;
    }
    const parsed = parseTree(id, this.objects.read(id, "tree"));
    if (parsed.length > MAX.pathsInTree) throw tooManyPaths();
    const entries = parsed.map((entry) => ({ mode: entry.mode, id: entry.id, path: prefix + entry.name }));
    return listings.set(id + prefix, { entries, weight: entries.reduce((sum, { path }) => sum + weightOf(path), 0) });
  }
}
