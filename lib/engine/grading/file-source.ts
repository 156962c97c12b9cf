import type { Archive, Entry } from "../sandbox/archive";
import { encodeName } from "../sandbox/names";
import { Budget, yieldToEventLoop } from "./limits";
import { linesOf } from "./lines";
import { idOf } from "./objects";
import type { Commit } from "./parse-objects";
import type { Files, Repository, TreeFile } from "./repository";

/** Somewhere that has files: a commit, the index or the working tree. */
export abstract class FileSource {
  /** For messages: `label` can be the subject of a sentence, and `within` follows a file's name, as in "on disk". */
  constructor(
    readonly label: string,
    readonly within: string,
    protected readonly budget: Budget,
  ) {}

  abstract get files(): Files;
  abstract read(file: TreeFile): Buffer;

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

  read(file: TreeFile): Buffer {
    return this.repository.content(file);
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

  history(): Promise<Map<string, Commit>> {
    return this.repository.history(this.commit.id);
  }

  /** The files of each distinct tree in the history. */
  async trees(): Promise<Files[]> {
    const trees: Files[] = [];
    for (const tree of new Set([...(await this.history()).values()].map((commit) => commit.tree))) {
      await yieldToEventLoop();
      trees.push(this.repository.files(tree));
    }
    return trees;
  }
}

/** Every file below a folder of a snapshot, ignored or not, byte for byte. Links are not followed. */
export class DiskSource extends FileSource {
  readonly files: Files = new Map();
  private readonly blobs = new Map<string, Buffer>();

  constructor(words: { label: string; within: string }, archive: Archive, folder: string) {
    super(words.label, words.within, new Budget("Your files on disk are too large to grade."));
    // Thousands of hard links can share one large file, so each entry is hashed only once.
    const ids = new Map<Entry, string>();
    for (const [name, entry] of archive) {
      const path = name.slice(folder.length + 1).toWellFormed();
      if (entry.type === "directory" || !name.startsWith(`${folder}/`) || /(^|\/)\.git(\/|$)/.test(path)) continue;
      const data = entry.type === "file" ? entry.data : encodeName(entry.target);
      const id = ids.get(entry) ?? idOf({ type: "blob", data });
      ids.set(entry, id);
      this.files.set(path, {
        id,
        mode: entry.type === "symlink" ? "120000" : entry.mode & 0o100 ? "100755" : "100644",
      });
      this.blobs.set(id, data);
    }
  }

  read(file: TreeFile): Buffer {
    return this.budget.spendOn(this.blobs.get(file.id) ?? Buffer.alloc(0));
  }
}
