import type { Index } from "../git/index-file";
import { MAX_PATH } from "../sandbox/archive";
import { writeIndexTree } from "./index-tree";
import { Budget, MAX, tooMany, yieldToEventLoop } from "./limits";
import type { Operation } from "./location";
import { DamageError, type ObjectStore } from "./objects";
import { type Commit, parseCommit, parsedCommit, parseTagTarget, parseTree } from "./parse-objects";
import { code } from "./wording";

export type TreeFile = { mode: string; id: string };
/** All the files of a tree and its subtrees, by path. */
export type Files = Map<string, TreeFile>;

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

export const SUBMODULE_MODE = "160000";
const TREE_MODE = "40000";
/** Git knows the empty tree even if it is not stored. */
const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

/** Read-only queries on a repository. History follows only the parent links stored in commits. */
export class Repository {
  readonly state: RepositoryState;
  readonly refs: Map<string, string>;
  readonly objects: ObjectStore;
  readonly budget = new Budget("The repository has too many commits, refs and files, taken together, to grade.");
  private readonly flattened = new Map<string, Files>();
  private readonly commits = new Map<string, Commit>();
  private paths = 0;
  private staged: string | undefined;

  constructor({ refs, objects, state }: { refs: Map<string, string>; objects: ObjectStore; state?: RepositoryState }) {
    this.state = state ?? { head: "", shallow: new Set(), stashes: [], config: new Map() };
    this.refs = refs;
    this.objects = objects;
  }

  /** The tree that a commit would record now. Undefined if the index has conflicts, or cannot be read. */
  indexTree(): string | undefined {
    const { index } = this.state;
    if (index && !index.conflicted) this.staged ??= writeIndexTree(index.entries(), this.objects);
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
    if (!commit || !this.objects.isVerified(id)) return undefined;
    this.budget.spend((this.objects.sizeOf(id) ?? 0) / 8);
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
  async history(...tips: string[]): Promise<Map<string, Commit>> {
    await yieldToEventLoop();
    const found = new Map<string, Commit>();
    const waiting = new Set(tips);
    for (const id of waiting) {
      const commit = this.knownCommit(id) ?? (await this.commit(id));
      this.budget.spend(1 + commit.parent.length);
      found.set(id, commit);
      // A shallow clone is meant to lack parents. Parents that it does have are still followed, so editing the
      // `shallow` file cannot hide commits.
      const boundary = this.state.shallow.has(id);
      for (const parent of commit.parent) if (!boundary || this.objects.typeOf(parent)) waiting.add(parent);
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

  /** A file's bytes. A submodule has none. */
  content(file: TreeFile): Buffer {
    if (file.mode === SUBMODULE_MODE) return Buffer.alloc(0);
    const name = this.objects.isTooLarge(file.id) ? this.nameOf(file.id) : undefined;
    return this.budget.spendOn(this.objects.read(file.id, "blob", name).data);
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
    const files: Files = new Map();
    const waiting = tree === EMPTY_TREE ? [] : [{ prefix: "", id: tree }];
    for (const { prefix, id: treeId } of waiting) {
      for (const { name, mode, id } of parseTree(treeId, this.objects.read(treeId, "tree"))) {
        const path = prefix + name;
        // A long path counts as several, because it uses more memory.
        this.paths += Math.ceil(path.length / 100) || 1;
        if (path.length > MAX_PATH) throw tooMany("A path in the repository", MAX_PATH, "characters");
        if (files.size + waiting.length > MAX.pathsInTree)
          throw tooMany("A commit", MAX.pathsInTree, "files and folders");
        if (this.paths > MAX.pathsInHistory)
          throw tooMany("The history", MAX.pathsInHistory, "paths over all its commits");
        if (mode === TREE_MODE) waiting.push({ prefix: `${path}/`, id });
        else if (mode !== SUBMODULE_MODE && this.objects.typeOf(id) !== "blob") throw new DamageError(id);
        else files.set(path, { mode, id });
      }
    }
    return files;
  }
}
