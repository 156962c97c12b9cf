import { LOCAL } from "../content/checks/fields";
import { diskFileOf, hashFiles } from "../grading/file-source";
import { yieldToEventLoop } from "../grading/limits";
import { hasConflictMarkers, subtract } from "../grading/lines";
import { idOf } from "../grading/objects";
import type { Commit } from "../grading/parse-objects";
import { type Archive, type Entry, fileIn } from "../sandbox/archive";
import { changedLines, type ObjectPool } from "./object-pool";
import type { WorkspaceState } from "./workspace-state";

/** Comparing more characters than this would block the server, so the work then gets the benefit of the doubt. */
const MAX_COMPARED = 1_000_000;
const PATCH = /\.(patch|diff|mbox|eml)$/;

/** One file's uncommitted content. `base` is the committed version, and `added` the lines that it lacks. */
export type Work = { path: string; id: string; content: Buffer; baseId?: string; base?: Buffer; added: string[] };

/** The subjects of the commits that make up a stash. */
const STASH_SUBJECT = /^(WIP on|On|index on|untracked files on) (\(no branch\)|\S+): /;
const NOT_WORK = /(^|\/)[^/]*\.git\/|^\.bash_history$/;

/** Undefined if there is nothing to lose: the file is as committed, only has lines removed, or holds a conflict. */
function workIn(pool: ObjectPool, path: string, content: Buffer | undefined, baseId?: string): Work | undefined {
  if (!content || content.length === 0) return undefined;
  const id = idOf({ type: "blob", data: pool.budget.spendOn(content) });
  if (id === baseId) return undefined;
  const base = pool.blob(baseId);
  const added = changedLines(base, content).gained;
  if (!content.includes(0) && (added.length === 0 || hasConflictMarkers(added.join("\n")))) return undefined;
  return { path, id, content, baseId, base, added };
}

/** Finds the uncommitted work on disk in one snapshot after another. It compares only the files that have changed since. */
export class DiskWork {
  private last = new Map<string, { entry: Entry; baseId?: string; work?: Work }>();
  private tracked: { from: unknown; tree?: string; files: Map<string, string> } | undefined;

  constructor(private readonly pool: ObjectPool) {}

  /** The files that differ from `HEAD`, and with `untracked` also those that it lacks. */
  async in(state: WorkspaceState, { untracked = false } = {}): Promise<Work[]> {
    const folder = state.locations.get(LOCAL)?.folder;
    const local = state.repositories.get(LOCAL);
    if (folder === undefined || !local) return [];
    const head = await headOf(this.pool, state);
    if (this.tracked?.from !== local || this.tracked.tree !== head?.tree)
      this.tracked = { from: local, tree: head?.tree, files: this.pool.files(head) };
    const { files } = this.tracked;
    const inFolder = [...(untracked ? state.archive.keys() : [])].filter((name) => name.startsWith(`${folder}/`));
    const paths = untracked
      ? new Set([...files.keys(), ...inFolder.map((name) => name.slice(folder.length + 1))])
      : files.keys();
    this.pool.budget.spend(files.size);

    await hashFiles(state.archive, folder);

    const { last } = this;
    this.last = new Map();
    for (const path of paths) {
      const entry = state.archive.get(`${folder}/${path}`);
      const baseId = files.get(path);
      if (entry?.type !== "file" || (baseId && diskFileOf(entry).id === baseId)) continue;
      if (/(^|\/)\.git(\/|$)/.test(path)) continue;
      await yieldToEventLoop();
      const known = last.get(path);
      const isKnown = known?.entry === entry && known.baseId === baseId;
      this.last.set(path, isKnown ? known : { entry, baseId, work: workIn(this.pool, path, entry.data, baseId) });
    }
    return [...this.last.values()].flatMap(({ work }) => work ?? []);
  }
}

async function headOf(pool: ObjectPool, state: WorkspaceState): Promise<Commit | undefined> {
  return pool.commit(state.repositories.get(LOCAL)?.lookUp("HEAD"));
}

function onDisk({ archive, locations }: WorkspaceState, path: string): Buffer | undefined {
  return fileIn(archive, `${locations.get(LOCAL)?.folder}/${path}`);
}

/** The changes in the stash entries, including their untracked files. */
export async function stashedWork(pool: ObjectPool, state: WorkspaceState): Promise<Work[]> {
  const works: Work[] = [];
  for (const id of state.repositories.get(LOCAL)?.state.stashes ?? []) {
    const stash = await pool.commit(id);
    for (const commit of [stash, await pool.commit(stash?.parent[2])])
      for (const { path, from, to } of commit ? await pool.changes(commit) : []) {
        const work = workIn(pool, path, pool.blob(to), from);
        if (work) works.push(work);
      }
  }
  return works;
}

function sharesMostWords(line: string, other: string): boolean {
  const words = line.match(/\w+/g) ?? [];
  return words.length > 0 && subtract(words, other.match(/\w+/g) ?? []).length <= words.length / 2;
}

/** For each piece of work, whether a blob or a file holds it. Lost work is looked for again at every step. */
const inBlobs = new WeakMap<Work, Map<string, boolean>>();
const notInFiles = new WeakMap<Work, WeakSet<Entry>>();

/** The ids that each path has had in any commit. Commits without a parent among them are the `roots`. */
type Versions = { changed: Map<string, Set<string>>; roots: Commit[] };

/** The places in one snapshot where uncommitted work may have gone. */
export class Whereabouts {
  private versions: Promise<Versions> | undefined;
  private files: { name: string; entry: Entry; data: Buffer; isFresh: boolean }[] | undefined;

  constructor(
    private readonly pool: ObjectPool,
    private readonly state: WorkspaceState,
    private readonly start: Archive,
  ) {}

  /** The same for a later snapshot. The commits are not gone through again if its repositories are the same. */
  movedTo(state: WorkspaceState): Whereabouts {
    const next = new Whereabouts(this.pool, state, this.start);
    const { repositories } = this.state;
    const isSame = [...state.repositories].every(([name, each]) => repositories.get(name) === each);
    if (isSame && repositories.size === state.repositories.size) next.versions = this.versions;
    return next;
  }

  /** Whether the work is still on disk, in the index, in a stash or in a commit. When in doubt, it is. */
  async has(work: Work): Promise<boolean> {
    await yieldToEventLoop();
    return this.isInPlace(work) || this.isStaged(work) || (await this.isCommitted(work)) || this.isCopied(work);
  }

  private holdsMost(work: Work, id: string): boolean {
    const { base, added } = work;
    const answers = inBlobs.get(work) ?? new Map<string, boolean>();
    inBlobs.set(work, answers);
    this.pool.budget.spend(1);
    if (added.length === 0 || answers.get(id) === false) return false;
    const content = this.pool.blob(id);
    if (!content) return false;
    const holds = subtract(added, changedLines(base, content).gained).length <= added.length / 2;
    answers.set(id, holds);
    return holds;
  }

  /** Editing the work further is not discarding it. */
  private isInPlace(work: Work): boolean {
    const content = onDisk(this.state, work.path);
    if (!content) return false;
    if (content.equals(work.content)) return true;
    if (work.added.length === 0) return idOf({ type: "blob", data: content }) !== work.baseId;
    const novel = changedLines(work.base, this.pool.budget.spendOn(content)).gained;
    if (subtract(work.added, novel).length < work.added.length) return true;
    const cost = work.added.join("\n").length * novel.length + novel.join("\n").length * work.added.length;
    if (cost > MAX_COMPARED) return true;
    this.pool.budget.spend(cost);
    return work.added.some((line) => novel.some((other) => sharesMostWords(line, other)));
  }

  /** Every format of the index holds the ids of its files as plain bytes. */
  private isStaged({ id }: Work): boolean {
    const index = fileIn(this.state.archive, `${this.state.locations.get(LOCAL)?.gitDir}/index`);
    return index?.includes(Buffer.from(id, "hex")) ?? false;
  }

  /** Any commit counts, even one that only a reflog reaches. A stash counts only until it is dropped. */
  private async listCommits(): Promise<Commit[]> {
    const { pool, state } = this;
    const local = state.repositories.get(LOCAL);
    const reached = await pool.history([...(local?.refs.values() ?? []), ...(local?.state.stashes ?? [])]);
    const ids = [...state.repositories.values()].flatMap(({ objects }) => objects.idsOf("commit"));
    const all = await pool.history(ids);
    return [...all.values()].filter(({ id, subject }) => reached.has(id) || !STASH_SUBJECT.test(subject));
  }

  private async listVersions(): Promise<Versions> {
    const commits = await this.listCommits();
    const ids = new Set(commits.map(({ id }) => id));
    const versions: Versions = { changed: new Map(), roots: [] };
    for (const commit of commits) {
      if (!ids.has(commit.parent[0] ?? "")) {
        versions.roots.push(commit);
        continue;
      }
      for (const { path, to } of await this.pool.changes(commit))
        if (to) versions.changed.set(path, (versions.changed.get(path) ?? new Set<string>()).add(to));
    }
    return versions;
  }

  private async isCommitted(work: Work): Promise<boolean> {
    this.versions ??= this.listVersions();
    const { changed, roots } = await this.versions;
    const atRoots = roots.flatMap((commit) => this.pool.fileAt(commit, work.path) ?? []);
    const ids = new Set([...(changed.get(work.path) ?? []), ...atRoots]);
    if (ids.has(work.id)) return true;
    for (const id of ids) {
      await yieldToEventLoop();
      if (this.holdsMost(work, id)) return true;
    }
    return false;
  }

  /** A copy, a renamed file, another working tree or a patch. */
  private isCopied(work: Work): boolean {
    const { content, added, path } = work;
    const own = `${this.state.locations.get(LOCAL)?.folder}/${path}`;
    this.files ??= [...this.state.archive].flatMap(([name, entry]) => {
      if (entry.type !== "file" || NOT_WORK.test(name)) return [];
      const isOld = this.start.get(name) === entry || fileIn(this.start, name)?.equals(entry.data);
      return { name, entry, data: entry.data, isFresh: PATCH.test(name) || !isOld };
    });
    const searched = notInFiles.get(work) ?? new WeakSet();
    notInFiles.set(work, searched);
    this.pool.budget.spend(this.files.length / 8);
    for (const { name, entry, data, isFresh } of this.files) {
      if (name === own) continue;
      if (data.length === content.length && data.equals(content)) return true;
      if (added.length === 0 || !isFresh || searched.has(entry)) continue;
      if (added.every((line) => this.pool.budget.spendOn(data).includes(line))) return true;
      searched.add(entry);
    }
    return false;
  }
}
