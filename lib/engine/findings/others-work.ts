import { LRUCache } from "lru-cache";
import type { History } from "../grading/history-scan";
import { yieldToEventLoop } from "../grading/limits";
import type { Commit } from "../grading/parse-objects";
import { Remembered } from "../grading/remembered";
import { type Change, changedLines, type ObjectPool, textLines } from "./object-pool";

/** Lines cannot describe a change to a binary file, a submodule or the order of lines, which is `opaque`. */
type Lines = { added: string[]; removed: string[]; opaque: boolean };

/** What a commit did to one file, as far as that was still in force at the tip from which it was dropped. */
type Edit = Lines & { path: string; atTip?: string; key: string };

/** A dropped commit, with all that is needed to recognise its change later, even if its objects are gone by then. */
export type DroppedWork = { commit: Commit; paths: string[]; edits: Edit[] };

/** Commits that may be copies of one that was dropped, with the paths that they change. */
type Lookalikes = { commits: Commit[]; paths: Set<string> };

const MAX_SEARCHED = 200;
const RECENT_LINES = 200_000;

/** By an edit's `key`: the ids of the file before it, after it and at the tip. */
const editedLines = new Remembered<Lines>(({ added, removed }) =>
  [...added, ...removed].reduce((sum, line) => sum + 32 + line.length, 150),
);
/** By an edit's `key`, and the id of a file that may show it. */
const shown = new Remembered<boolean>();

/** A rebase, a cherry-pick and a filter all keep the author and the date. */
export function stampOf({ author }: Commit): string {
  return `${author.email} ${author.timestamp}`;
}

function titleOf({ author, subject }: Commit): string {
  return `${author.email}\n${subject}`;
}

const stamps = new WeakMap<History, Set<string>>();

export function stampsIn(history: History): ReadonlySet<string> {
  const found = stamps.get(history) ?? new Set([...history.values()].map(stampOf));
  stamps.set(history, found);
  return found;
}

/** What a remote holds: all its commits, and the tips of its branches. */
export class Holdings {
  private groups: Map<string, Commit[]> | undefined;

  constructor(
    readonly commits: History,
    readonly tips: Commit[],
  ) {}

  /** The commits with this stamp or title. */
  with(key: string): Commit[] {
    if (!this.groups) {
      this.groups = new Map();
      for (const commit of this.commits.values())
        for (const each of [stampOf(commit), titleOf(commit)]) {
          if (!this.groups.has(each)) this.groups.set(each, []);
          this.groups.get(each)?.push(commit);
        }
    }
    return this.groups.get(key) ?? [];
  }
}

/**
 * Looks on a remote for work that was dropped from `oldHistory`: as the commit itself, as a copy of it, or squashed into
 * a branch's files. It is used for one moment, and works out once what many dropped commits have in common.
 */
export class WorkSearch {
  private readonly lookalikes = new Map<string, Lookalikes>();
  private readonly versions = new Map<string, (string | undefined)[]>();
  private readonly lines = new LRUCache<string, Set<string>>({
    maxSize: RECENT_LINES,
    sizeCalculation: (lines) => 1 + lines.size,
  });
  private places: Commit[] | undefined;

  constructor(
    private readonly pool: ObjectPool,
    private readonly holdings: Holdings,
    private readonly oldHistory: History,
  ) {}

  /** Undefined if the work is kept. `matters` leaves out the paths that the task is to remove. */
  async lostWork(
    commit: Commit,
    from: { tip?: Commit; matters: (path: string) => boolean },
  ): Promise<DroppedWork | undefined> {
    const changes = (await this.pool.changes(commit)).filter(({ path }) => from.matters(path));
    const paths = changes.map(({ path }) => path);
    // After a rewrite nearly every commit has a copy, and then no file has to be read.
    if (await this.hasCopy(commit, paths)) return undefined;
    const edits: Edit[] = [];
    for (const change of changes) {
      await yieldToEventLoop();
      edits.push(...this.describe(change, from.tip));
    }
    return this.isSquashed(edits) ? undefined : { commit, paths, edits };
  }

  async isKept({ commit, paths, edits }: DroppedWork): Promise<boolean> {
    await yieldToEventLoop();
    return (await this.hasCopy(commit, paths)) || this.isSquashed(edits);
  }

  private describe({ path, from, to }: Change, tip: Commit | undefined): Edit[] {
    const { pool } = this;
    const atTip = pool.fileAt(tip, path);
    const ids = [from, to, atTip].map((id) => (id && pool.hasBlob(id) ? id : undefined));
    const key = ids.join();
    const lines = editedLines.get(key) ?? editedLines.set(key, this.linesInForce(ids));
    return lines.opaque && atTip !== to ? [] : [{ ...lines, path, atTip, key }];
  }

  private linesInForce([from, to, atTip]: (string | undefined)[]): Lines {
    const { gained, shed } = changedLines(this.pool.paidBlob(from), this.pool.paidBlob(to));
    const inForce = this.linesIn(atTip);
    return {
      added: gained.filter((line) => inForce.has(line)),
      removed: shed.filter((line) => !inForce.has(line)),
      opaque: gained.length + shed.length === 0,
    };
  }

  private linesIn(id: string | undefined): Set<string> {
    const lines = this.lines.get(id ?? "") ?? new Set(textLines(this.pool.paidBlob(id)));
    this.lines.set(id ?? "", lines);
    return lines;
  }

  private async lookalikesWith(key: string): Promise<Lookalikes> {
    const known = this.lookalikes.get(key);
    if (known) return known;
    const all = this.holdings.with(key);
    this.pool.budget.spend(all.length);
    const found = { commits: all.filter(({ id }) => !this.oldHistory.has(id)), paths: new Set<string>() };
    for (const commit of found.commits) for (const { path } of await this.pool.changes(commit)) found.paths.add(path);
    if (all.length > 1) this.lookalikes.set(key, found);
    return found;
  }

  /** A copy may differ, after a conflict or a rename. One that was amended into something else is no copy. */
  private async hasCopy(commit: Commit, paths: string[]): Promise<boolean> {
    const { pool } = this;
    if (paths.length === 0 || this.holdings.commits.has(commit.id)) return true;
    const overlaps = (others: Lookalikes): boolean => paths.some((path) => others.paths.has(path));
    const stamped = await this.lookalikesWith(stampOf(commit));
    if (overlaps(stamped) || overlaps(await this.lookalikesWith(titleOf(commit)))) return true;
    pool.budget.spend(stamped.commits.length);
    for (const other of stamped.commits) {
      if (other.subject !== commit.subject || (await pool.changes(other)).length < paths.length) continue;
      if (paths.every((path) => !pool.fileAt(other, path))) return true;
    }
    return false;
  }

  /** A squashed change may have been edited since, so it is also looked for below the tips. */
  private isSquashed(edits: Edit[]): boolean {
    const { commits, tips } = this.holdings;
    if (!this.places) {
      this.pool.budget.spend(commits.size);
      const newer = [...commits.values()].filter(({ id }) => !this.oldHistory.has(id));
      this.places = [...tips, ...newer.slice(0, MAX_SEARCHED)];
    }
    const { places } = this;
    let left = [...places.keys()];
    for (const edit of edits) {
      if (left.length === 0) break;
      const ids = this.versions.get(edit.path) ?? places.map((place) => this.pool.fileAt(place, edit.path));
      this.versions.set(edit.path, ids);
      this.pool.budget.spend(left.length);
      const showing = new Set([...new Set(left.map((nth) => ids[nth]))].filter((id) => this.shows(id, edit)));
      left = left.filter((nth) => showing.has(ids[nth]));
    }
    return left.length > 0;
  }

  private shows(id: string | undefined, { atTip, added, removed, opaque, key }: Edit): boolean {
    if (id === atTip || opaque) return id === atTip;
    if (!id) return false;
    if (!this.pool.hasBlob(id)) return added.length === 0;
    const known = shown.get(key + id);
    if (known !== undefined) return known;
    const lines = this.linesIn(id);
    return shown.set(key + id, added.every((line) => lines.has(line)) && !removed.some((line) => lines.has(line)));
  }
}
