import type { GraphChange, GraphCommit, GraphLabel, KnownCommit, RefMove } from "./graph-types";
import { labelKey } from "./graph-types";
import type { History } from "./history";

/** A change with all its moves, and the mark of each commit that has one, by id. */
export type Moves = Omit<GraphChange, "moreMoves"> & { marks: Map<string, NonNullable<GraphCommit["mark"]>> };

/** The order in which labels matter to someone who is working. */
export const LABEL_RANKS: Record<GraphLabel["kind"], number> = {
  head: 0,
  branch: 1,
  other: 2,
  tracking: 3,
  remote: 4,
  tag: 5,
};

function placesOf(history: History): Map<string, { label: GraphLabel; id: string }> {
  const places = new Map<string, { label: GraphLabel; id: string }>();
  for (const [row, labels] of history.labels)
    for (const label of labels) places.set(labelKey(label), { label, id: history.commit(row).id });
  return places;
}

function refMoves(before: History, after: History): RefMove[] {
  const was = placesOf(before);
  const now = placesOf(after);
  const moves: RefMove[] = [];
  for (const [key, { label, id }] of now) {
    const from = was.get(key)?.id;
    // Where lost commits are hidden, the id that a branch has left is the very thing to be found.
    if (from !== id) moves.push({ ...label, from: from && after.rowOf(from) === undefined ? "" : from, to: id });
  }
  for (const [key, { label, id }] of was)
    if (!now.has(key)) moves.push({ ...label, from: after.rowOf(id) === undefined ? "" : id });
  return moves.sort((a, b) => LABEL_RANKS[a.kind] - LABEL_RANKS[b.kind]);
}

/** The commits that have left the local branches. A remote-tracking branch may still reach them. */
function leftBranches(before: History, after: History): KnownCommit[] {
  const onBranches = (history: History): Uint8Array =>
    history.ancestry(history.labelled(({ kind }) => kind === "head" || kind === "branch"));
  const was = onBranches(before);
  const now = onBranches(after);
  return before
    .where((row) => was[row] && !now[after.rowFrom(before, row) ?? after.size])
    .map((row) => before.commit(row));
}

/**
 * Git keeps no link from a commit to the one that it replaces, but amending and rebasing keep the author and the
 * author's date. Each of the `originals` accounts for one copy at most.
 */
function copiesAmong(fresh: KnownCommit[], originals: KnownCommit[]): KnownCommit[] {
  const authorship = ({ author }: KnownCommit): string => `${author.timestamp} ${author.name}`;
  const unclaimed = new Map<string, number>();
  for (const key of originals.map(authorship)) unclaimed.set(key, (unclaimed.get(key) ?? 0) + 1);
  return fresh.filter((commit) => {
    const left = unclaimed.get(authorship(commit)) ?? 0;
    unclaimed.set(authorship(commit), left - 1);
    return left > 0;
  });
}

/** What differs between two histories of one attempt, if anything does. It names no commit that `after` lacks. */
export function compareHistories(before: History, after: History): Moves | undefined {
  const moves = refMoves(before, after);
  const marks: Moves["marks"] = new Map();
  const fresh: KnownCommit[] = [];
  for (let row = 0; row < after.size; row++) {
    const old = before.rowFrom(after, row);
    if (after.reach(row) !== "lost") {
      if (old === undefined) fresh.push(after.commit(row));
    } else if (old !== undefined && before.reach(old) !== "lost") marks.set(after.commit(row).id, "lost");
  }
  const lost = marks.size;
  if (moves.length + fresh.length + lost === 0) return undefined;
  const copies = fresh.length > 0 ? copiesAmong(fresh, leftBranches(before, after)) : [];
  for (const { id } of fresh) marks.set(id, "new");
  for (const { id } of copies) marks.set(id, "rewritten");
  const [first] = moves;
  const focus = first?.to ?? (first?.from || marks.keys().next().value);
  return {
    key: [focus, first?.from, first?.kind, moves.length, marks.size].join(" "),
    moves,
    marks,
    added: fresh.length - copies.length,
    rewritten: copies.length,
    lost,
    focus,
  };
}
