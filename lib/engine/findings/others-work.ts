import { subtract } from "../grading/lines";
import type { Commit } from "../grading/parse-objects";
import { type ObjectPool, textLines } from "./object-pool";

/** What a commit did to one file, as far as that was still in force at the tip from which it was dropped. */
type Edit = { path: string; atTip?: string; added: string[]; removed: string[]; opaque: boolean };

/** A dropped commit, with all that is needed to recognise its change later, even if its objects are gone by then. */
export type DroppedWork = { commit: Commit; paths: string[]; edits: Edit[]; oldHistory: ReadonlyMap<string, Commit> };

/** What a remote holds: all its commits, and the tips of its branches. */
export type Holdings = { commits: ReadonlyMap<string, Commit>; tips: Commit[] };

const MAX_SEARCHED = 200;

/** A rebase, a cherry-pick and a filter all keep the author and the date. */
export function stampOf({ author }: Commit): string {
  return `${author.email} ${author.timestamp}`;
}

/** `matters` leaves out the paths that the task is to remove. */
export async function describeWork(
  pool: ObjectPool,
  commit: Commit,
  from: { tip: Commit | undefined; history: ReadonlyMap<string, Commit>; matters: (path: string) => boolean },
): Promise<DroppedWork> {
  const changes = (await pool.changes(commit)).filter(({ path }) => from.matters(path));
  const edits = changes.flatMap(({ path, from: before, to: after }): Edit[] => {
    const atTip = pool.fileAt(from.tip, path);
    const [old = [], now = [], last = []] = [before, after, atTip].map((id) => textLines(pool.blob(id)));
    const inForce = new Set(last);
    const gained = subtract(now, old);
    const shed = subtract(old, now);
    // Lines cannot describe a change to a binary file, a submodule or the order of lines.
    const opaque = gained.length + shed.length === 0;
    if (opaque && atTip !== after) return [];
    const added = gained.filter((line) => inForce.has(line));
    return [{ path, atTip, opaque, added, removed: shed.filter((line) => !inForce.has(line)) }];
  });
  return { commit, paths: changes.map(({ path }) => path), edits, oldHistory: from.history };
}

function shows(pool: ObjectPool, tip: Commit, { path, atTip, added, removed, opaque }: Edit): boolean {
  const id = pool.fileAt(tip, path);
  if (id === atTip || opaque) return id === atTip;
  if (!id) return false;
  const lines = new Set(textLines(pool.blob(id)));
  return added.every((line) => lines.has(line)) && !removed.some((line) => lines.has(line));
}

/** Whether the remote still has the work: as the commit itself, as a copy of it, or squashed into a branch's files. */
export async function isKept(pool: ObjectPool, work: DroppedWork, { commits, tips }: Holdings): Promise<boolean> {
  const { commit, paths, edits, oldHistory } = work;
  if (paths.length === 0 || commits.has(commit.id)) return true;
  pool.budget.spend(commits.size);
  for (const other of commits.values()) {
    if (oldHistory.has(other.id) || other.author.email !== commit.author.email) continue;
    if (other.author.timestamp !== commit.author.timestamp && other.subject !== commit.subject) continue;
    // A copy may differ, after a conflict or a rename. One that was amended into something else is no copy.
    const changes = await pool.changes(other);
    const isSame = stampOf(other) === stampOf(commit) && other.subject === commit.subject;
    const isMoved = isSame && changes.length > 0 && paths.every((path) => !pool.fileAt(other, path));
    if (changes.some(({ path }) => paths.includes(path)) || (isMoved && changes.length >= paths.length)) return true;
  }
  // A squashed change may have been edited since, so it is also looked for below the tips.
  const newer = [...commits.values()].filter(({ id }) => !oldHistory.has(id)).slice(0, MAX_SEARCHED);
  return [...tips, ...newer].some((each) => edits.every((edit) => shows(pool, each, edit)));
}
