import type { GraphLabel } from "./graph-types";
import type { History } from "./history";
import type { Moves } from "./moves";

const NEWEST = 15;
const BELOW_HEAD = 10;
/** Of a long stretch that is new, lost, unpushed or only on a remote, this many are shown. Its fold counts the rest. */
const OF_A_KIND = 12;
const MAX_MOVES = 10;

/** `groups` are in order of importance, and each is shown whole or not at all. `unpushed` is 1 for each such row. */
export type Landmarks = { groups: number[][]; unpushed: Uint8Array };

const isRemote = ({ kind }: GraphLabel): boolean => kind === "tracking" || kind === "remote";

/** The newest of these rows, and the oldest with the commits that it was made on. */
function ends(history: History, rows: number[]): number[] {
  const oldest = rows.at(-1);
  return oldest === undefined ? [] : [...rows.slice(0, OF_A_KIND), oldest, ...history.parentsOf(oldest).slice(0, 2)];
}

/** Gives a tip together with its fork point, where its first parents meet those of any tip given before. */
function forkFinder(history: History): (tip: number) => number[] {
  const claimed = new Uint8Array(history.size);
  return (tip) => {
    let row = tip;
    while (!claimed[row]) {
      claimed[row] = 1;
      row = history.firstParent(row) ?? row;
    }
    return [tip, row];
  };
}

function movedRows(history: History, change: Moves | undefined): number[] {
  if (!change) return [];
  const marked = { new: [] as string[], rewritten: [] as string[], lost: [] as string[] };
  for (const [id, mark] of change.marks) if (marked[mark].length < OF_A_KIND) marked[mark].push(id);
  const ids = change.moves.slice(0, MAX_MOVES).flatMap(({ from, to }) => [to ?? "", from ?? ""]);
  return [...ids, ...Object.values(marked).flat()].flatMap((id) => history.rowOf(id) ?? []);
}

/** The commits by which someone finds their way in a long history, and which are therefore not folded. */
export function landmarksOf(history: History, change?: Moves): Landmarks {
  const { branch, size } = history;
  const ofKind = (wanted: GraphLabel["kind"]): number[] => history.labelled(({ kind }) => kind === wanted);
  const withFork = forkFinder(history);
  const head = ofKind("head");
  const belowHead: number[] = [];
  for (let row = head[0]; row !== undefined && belowHead.length < BELOW_HEAD; row = history.firstParent(row))
    belowHead.push(row);

  const upstream = history.labelled(
    ({ kind, name }) =>
      (kind === "tracking" && name.slice(name.indexOf("/") + 1) === branch) ||
      (kind === "remote" && name.startsWith(`${branch} on `)),
  );
  const ours = history.ancestry(head);
  const theirs = history.ancestry(upstream);
  const ahead = upstream.length > 0 ? history.where((row) => ours[row] && !theirs[row]) : [];
  const behind = history.where((row) => theirs[row] && !ours[row]);

  const remotes = history.labelled(isRemote);
  const pushed = history.ancestry(remotes);
  const unpushed = new Uint8Array(size);
  const rows = { local: [] as number[], remote: [] as number[], lost: [] as number[] };
  const hasLostChild = new Uint8Array(size);
  for (let row = 0; row < size; row++) {
    const reach = history.reach(row);
    if (reach === "local" && (pushed[row] || remotes.length === 0)) continue;
    rows[reach].push(row);
    if (reach === "local") unpushed[row] = 1;
    if (reach === "lost") for (const parent of history.parentsOf(row)) hasLostChild[parent] = 1;
  }

  const trunk = history.labelled(({ kind, name }) => kind === "branch" && (name === "main" || name === "master"));
  const lostTips = rows.lost.filter((row) => !hasLostChild[row]);
  const groups = [
    ...[...head, ...upstream, ...trunk].map(withFork),
    belowHead,
    movedRows(history, change),
    Array.from({ length: Math.min(NEWEST, size) }, (_, row) => row),
    ...[ahead, behind, rows.lost, rows.remote, rows.local].map((stretch) => ends(history, stretch)),
    ...[...lostTips.slice(0, OF_A_KIND), ...ofKind("other").slice(0, OF_A_KIND), ...ofKind("branch")].map(withFork),
    ...[...remotes, ...ofKind("other"), ...ofKind("tag"), ...lostTips].map(withFork),
  ];
  return { groups, unpushed };
}
