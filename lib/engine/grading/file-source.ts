import type { Archive, Entry } from "../sandbox/archive";
import { encodeName } from "../sandbox/names";
import type { History } from "./history-scan";
import { Budget, MAX, yieldToEventLoop } from "./limits";
import { linesOf } from "./lines";
import { idOf } from "./objects";
import type { Commit } from "./parse-objects";
import { answerFor, type ContentTest } from "./remembered";
import type { Files, Repository } from "./repository";
import type { TreeFile } from "./tree-difference";
import { SUBMODULE_MODE } from "./tree-entries";

export function isSameFile(a: TreeFile | undefined, b: TreeFile | undefined): boolean {
  return a?.id === b?.id && a?.mode === b?.mode;
}

/** The paths whose files differ: those that `a` has, in its order, and then those that only `b` has. */
export function differingPaths(a: Files, b: Files): string[] {
  const paths: string[] = [];
  if (a === b) return paths;
  let shared = 0;
  a.forEach((file, path) => {
    const other = b.get(path);
    if (other) shared++;
    if (file !== other && !isSameFile(file, other)) paths.push(path);
  });
  if (shared < b.size) for (const path of b.keys()) if (!a.has(path)) paths.push(path);
  return paths;
}

/** Somewhere that has files: a commit, the index or the working tree. */
export abstract class FileSource {
  /** For messages: `label` can be the subject of a sentence, and `within` follows a file's name, as in "on disk". */
  constructor(
    readonly label: string,
    readonly within: string,
    protected readonly budget: Budget,
  ) {}

  abstract get files(): Files;
  /** Fails as `read` would, and costs the budget as much, but reads nothing that is known to be undamaged. */
  abstract require(file: TreeFile): void;
  protected abstract bytesOf(file: TreeFile): Buffer;

  read(file: TreeFile): Buffer {
    this.require(file);
    return this.bytesOf(file);
  }

  /** Answers a question about a file's content, from memory if it was asked of the same content before. */
  test(file: TreeFile, test: ContentTest): boolean {
    // A submodule's id is not that of its content, and could be any blob's.
    if (file.mode === SUBMODULE_MODE) return test.holdsFor(this.read(file));
    this.require(file);
    return answerFor(test, file.id, () => this.bytesOf(file));
  }

  isTooLarge(_file: TreeFile): boolean {
    return false;
  }

  content(path: string): Buffer | undefined {
    const file = this.files.get(path);
    return file && this.read(file);
  }

  lines(path: string): string[] {
    return linesOf(this.content(path), this.budget);
  }
}

export class TreeSource extends FileSource {
  private flattened: Files | undefined;

  constructor(
    words: { label: string; within: string },
    readonly repository: Repository,
    private readonly tree: string,
  ) {
    super(words.label, words.within, repository.budget);
  }

  get files(): Files {
    this.flattened ??= this.repository.files(this.tree);
    return this.flattened;
  }

  require(file: TreeFile): void {
    if (file.mode !== SUBMODULE_MODE) this.budget.spendOnBytes(this.repository.sizeOf(file.id, "blob"));
  }

  protected bytesOf({ mode, id }: TreeFile): Buffer {
    return mode === SUBMODULE_MODE ? Buffer.alloc(0) : this.repository.objects.read(id, "blob").data;
  }

  override isTooLarge(file: TreeFile): boolean {
    return this.repository.objects.isTooLarge(file.id);
  }
}

/** A commit that a ref or a mark names. */
export class CommitSource extends TreeSource {
  constructor(
    label: string,
    repository: Repository,
    readonly commit: Commit,
  ) {
    super({ label, within: `at the tip of ${label}` }, repository, commit.tree);
  }

  history(): Promise<History> {
    return this.repository.history(this.commit.id);
  }
}

type DiskFile = TreeFile & { data: Buffer };

/** Snapshots share the entries that did not change, and hard links share one, so each is hashed only once. */
const hashed = new WeakMap<Entry, DiskFile>();

/** A file or a link, as Git would store it if there were no filters. */
export function diskFileOf(entry: Exclude<Entry, { type: "directory" }>): DiskFile {
  const known = hashed.get(entry);
  if (known) return known;
  const data = entry.type === "file" ? entry.data : encodeName(entry.target);
  const mode = entry.type === "symlink" ? "120000" : entry.mode & 0o100 ? "100755" : "100644";
  const file = { id: idOf({ type: "blob", data }), mode, data };
  hashed.set(entry, file);
  return file;
}

/** The path of an entry in a working tree. Undefined if it is elsewhere, or inside a `.git`. */
function pathBelow(prefix: string, name: string): string | undefined {
  const path = name.startsWith(prefix) ? name.slice(prefix.length) : undefined;
  return path?.includes(".git") && /(^|\/)\.git(\/|$)/.test(path) ? undefined : path;
}

/** Hashes a working tree's new files with pauses, so that making its `DiskSource` does not block the server. */
export async function hashFiles(archive: Archive, folder: string): Promise<void> {
  const prefix = `${folder}/`;
  for (const [name, entry] of archive) {
    if (entry.type === "directory" || hashed.has(entry) || !pathBelow(prefix, name)) continue;
    diskFileOf(entry);
    await yieldToEventLoop();
  }
}

/** Every file below a folder of a snapshot, ignored or not, byte for byte. Links are not followed. */
export class DiskSource extends FileSource {
  readonly files = new Map<string, DiskFile>();

  constructor(words: { label: string; within: string }, archive: Archive, folder: string) {
    super(words.label, words.within, new Budget("Your files on disk are too large to grade.", MAX.stepsOnDisk));
    const prefix = `${folder}/`;
    for (const [name, entry] of archive) {
      const path = pathBelow(prefix, name);
      if (path && entry.type !== "directory") this.files.set(path.toWellFormed(), diskFileOf(entry));
    }
  }

  require(file: DiskFile): void {
    this.budget.spendOn(file.data);
  }

  protected bytesOf(file: DiskFile): Buffer {
    return file.data;
  }
}
