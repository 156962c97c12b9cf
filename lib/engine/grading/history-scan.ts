import { MB } from "../sandbox/limits";
import { Budget, MAX, tooMany, yieldToEventLoop } from "./limits";
import { DamageError } from "./objects";
import type { Commit } from "./parse-objects";
import { answerFor, type ContentTest } from "./remembered";
import type { Repository } from "./repository";
import { differenceOf, type FileChange } from "./tree-difference";
import { EMPTY_TREE, SUBMODULE_MODE } from "./tree-entries";

export type History = ReadonlyMap<string, Commit>;

/** Each commit comes after all of its parents. */
export function parentsFirst(history: History): Commit[] {
  const order: Commit[] = [];
  const placed = new Map<Commit, boolean>();
  const stack = [...history.values()];
  for (let commit = stack.at(-1); commit; commit = stack.at(-1)) {
    const state = placed.get(commit);
    if (state === undefined) {
      placed.set(commit, false);
      for (const id of commit.parent) {
        const parent = history.get(id);
        if (parent && !placed.has(parent)) stack.push(parent);
      }
      continue;
    }
    stack.pop();
    if (!state) order.push(commit);
    placed.set(commit, true);
  }
  return order;
}

/** Undefined for a root commit, and at the boundary of a shallow clone. */
export function firstParentIn(history: History, commit: Commit): Commit | undefined {
  return history.get(commit.parent[0] ?? "");
}

/**
 * One check's pass over many commits of a repository. It looks only at what each commit changes, and its limits count
 * the same whether that was remembered or had to be read.
 */
export class HistoryScan {
  private readonly paths = new Budget(
    tooMany("The history", MAX.pathsInHistory, "changed paths over all its commits").message,
    MAX.pathsInHistory,
  );
  private readonly bytes = new Budget(
    `The history has more than ${MAX.bytesInHistory / 1024 / MB} GB to read, unpacked, which is too much to grade.`,
    MAX.bytesInHistory,
  );
  /** The last tree that was found to be whole. */
  private whole = EMPTY_TREE;

  constructor(readonly repository: Repository) {}

  /** `before` must be the empty tree, or a tree that was the `after` of an earlier call. */
  changes(before: string, after: string): FileChange[] {
    // Once a limit is passed, nothing more is read.
    this.paths.spend(0);
    this.bytes.spend(0);
    const { changes, paths, bytes } = differenceOf(this.repository.objects, before, after);
    this.paths.spend(paths);
    this.bytes.spend(bytes);
    this.whole = after;
    return changes;
  }

  /** The changes from the tree that was scanned last. */
  moveTo(tree: string): FileChange[] {
    return this.changes(this.whole, tree);
  }

  /** What a commit changes from its first parent, which need not have been scanned. */
  async changesOf(commit: Commit): Promise<FileChange[]> {
    await yieldToEventLoop();
    const [parent] = commit.parent;
    const before = parent ? (await this.repository.commit(parent)).tree : EMPTY_TREE;
    if (parent) this.moveTo(before);
    return this.changes(before, commit.tree);
  }

  /** Visits each commit after its parents, with what it changes from the first. Fails unless every tree is whole. */
  async each(history: History, visit: (changes: FileChange[], commit: Commit) => void): Promise<void> {
    try {
      for (const commit of parentsFirst(history)) {
        await yieldToEventLoop();
        visit(this.changes(firstParentIn(history, commit)?.tree ?? EMPTY_TREE, commit.tree), commit);
      }
    } catch (error) {
      throw await this.newestDamage(error, history);
    }
  }

  /**
   * Of several damaged objects, the learner is told of the one nearest the tip. `inspect` looks for damage inside a
   * file. Any other error is returned as it is.
   */
  async newestDamage(error: unknown, history: History, inspect?: (change: FileChange) => void): Promise<unknown> {
    if (!(error instanceof DamageError)) return error;
    const scan = new HistoryScan(this.repository);
    try {
      for (const { tree } of history.values()) {
        await yieldToEventLoop();
        for (const change of scan.moveTo(tree)) {
          inspect?.(change);
          if (inspect) await yieldToEventLoop();
        }
      }
    } catch (newest) {
      if (newest instanceof DamageError) return newest;
    }
    return error;
  }

  /** Fails unless the object is undamaged, and charges for reading it. `path` is for the message. */
  require(id: string, type: string, path?: string): void {
    this.bytes.spend(this.repository.sizeOf(id, type, path));
  }

  requireFile(path: string, file: FileChange["to"]): void {
    if (file && file.mode !== SUBMODULE_MODE) this.require(file.id, "blob", path);
  }

  test(test: ContentTest, id: string, type: string, path?: string): boolean {
    this.require(id, type, path);
    return answerFor(test, id, () => this.repository.objects.read(id, type).data);
  }
}
