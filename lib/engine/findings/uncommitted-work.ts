import { LOCAL } from "../content/checks/fields";
import { hasConflictMarkers, subtract } from "../grading/lines";
import { idOf } from "../grading/objects";
import type { Commit } from "../grading/parse-objects";
import { type Archive, fileIn } from "../sandbox/archive";
import { type ObjectPool, textLines } from "./object-pool";
import type { WorkspaceState } from "./workspace-state";

/** Comparing more characters than this would block the server, so the work then gets the benefit of the doubt. */
const MAX_COMPARED = 1_000_000;
const PATCH = /\.(patch|diff|mbox|eml)$/;

/** One file's uncommitted content. `base` is the committed version's lines, and `added` the lines that it lacks. */
export type Work = { path: string; id: string; content: Buffer; baseId?: string; base: string[]; added: string[] };

/** The subjects of the commits that make up a stash. */
const STASH_SUBJECT = /^(WIP on|On|index on|untracked files on) (\(no branch\)|\S+): /;
const NOT_WORK = /(^|\/)[^/]*\.git\/|^\.bash_history$/;

/** Undefined if there is nothing to lose: the file is as committed, only has lines removed, or holds a conflict. */
export function workIn(pool: ObjectPool, path: string, content: Buffer | undefined, baseId?: string): Work | undefined {
  if (!content || content.length === 0) return undefined;
  const id = idOf({ type: "blob", data: pool.budget.spendOn(content) });
  if (id === baseId) return undefined;
  const base = textLines(pool.blob(baseId));
  const added = subtract(textLines(content), base);
  if (!content.includes(0) && (added.length === 0 || hasConflictMarkers(added.join("\n")))) return undefined;
  // A copy, so that the whole snapshot is not kept in memory.
  return { path, id, content: Buffer.from(content), baseId, base, added };
}

export async function headOf(pool: ObjectPool, state: WorkspaceState): Promise<Commit | undefined> {
  return pool.commit(state.repositories.get(LOCAL)?.lookUp("HEAD"));
}

export function onDisk({ archive, locations }: WorkspaceState, path: string): Buffer | undefined {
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

/** The places in one snapshot where uncommitted work may have gone. */
export class Whereabouts {
  private commits: Promise<Commit[]> | undefined;

  constructor(
    private readonly pool: ObjectPool,
    private readonly state: WorkspaceState,
    private readonly start: Archive,
  ) {}

  /** Whether the work is still on disk, in the index, in a stash or in a commit. When in doubt, it is. */
  async has(work: Work): Promise<boolean> {
    return this.isInPlace(work) || this.isStaged(work) || (await this.isCommitted(work)) || this.isCopied(work);
  }

  private holdsMost({ base, added }: Work, content: Buffer | undefined): boolean {
    return added.length > 0 && subtract(added, subtract(textLines(content), base)).length <= added.length / 2;
  }

  /** Editing the work further is not discarding it. */
  private isInPlace(work: Work): boolean {
    const content = onDisk(this.state, work.path);
    if (!content) return false;
    if (content.equals(work.content)) return true;
    if (work.added.length === 0) return idOf({ type: "blob", data: content }) !== work.baseId;
    const novel = subtract(textLines(this.pool.budget.spendOn(content)), work.base);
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

  private async isCommitted(work: Work): Promise<boolean> {
    this.commits ??= this.listCommits();
    const versions = new Set((await this.commits).map((commit) => this.pool.fileAt(commit, work.path)));
    return versions.has(work.id) || [...versions].some((id) => this.holdsMost(work, this.pool.blob(id)));
  }

  /** A copy, a renamed file, another working tree or a patch. */
  private isCopied({ content, added, path }: Work): boolean {
    const own = `${this.state.locations.get(LOCAL)?.folder}/${path}`;
    this.pool.budget.spend(this.state.archive.size);
    for (const [name, entry] of this.state.archive) {
      if (entry.type !== "file" || name === own || NOT_WORK.test(name)) continue;
      if (entry.data.equals(content)) return true;
      if (added.length === 0 || (!PATCH.test(name) && fileIn(this.start, name)?.equals(entry.data))) continue;
      if (added.every((line) => this.pool.budget.spendOn(entry.data).includes(line))) return true;
    }
    return false;
  }
}
