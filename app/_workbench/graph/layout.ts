import type { Fold, Graph, GraphCommit, GraphLabel, OpenedRun } from "@/lib/engine/pictures/graph-types";

/** `y` is the middle of a row's first line. */
type Place = { key: string; y: number; textX: number; height: number };
export type PlacedCommit = GraphCommit & Place & { type: "commit"; x: number; lines: number };
export type PlacedFold = Fold & Place & { type: "fold" };
export type PlacedRun = OpenedRun & Place & { type: "opened" };
export type PlacedRow = PlacedCommit | PlacedFold | PlacedRun;
type PlacedLabel = GraphLabel & { key: string; x: number; y: number; width: number; lines: number };
type Edge = { key: string; path: string; reach: GraphCommit["reach"]; top: number; bottom: number };
/** `rows` has the commits together with the rows that fold and unfold, from top to bottom. */
export type Layout = {
  rows: PlacedRow[];
  commits: PlacedCommit[];
  labels: PlacedLabel[];
  edges: Edge[];
  height: number;
};

export const ROW = 26;
/** Each further line of a subject or a label adds this much. */
const LINE = 16;
const MAX_LINES = 10;
/** What a commit's id and the padding take from its row. */
const BESIDE_SUBJECT = 68;
/** What the word that marks a new, rewritten or lost commit takes. */
const MARK_WIDTHS = { new: 44, rewritten: 74, lost: 44 };
const LABEL_ROW = 20;
const LABEL_GAP = 4;
const LABEL_PADDING = 10;
/** The width in pixels of one monospace character in a label, rounded up because some systems round it up. */
const CHARACTER = 7;
const MARGIN = 16;
const LANE = 14;
const OFF_THE_END = "older";

type Row = { lane: number; parentLanes: number[]; lanes: number };

/** Gives each commit a lane, and each of its edges a lane that stays free all the way down to the parent. */
export function assignLanes(commits: GraphCommit[]): Row[] {
  const awaited: (string | undefined)[] = [];
  const freeLane = (): number => (awaited.includes(undefined) ? awaited.indexOf(undefined) : awaited.length);
  return commits.map(({ id, parents }) => {
    const before = awaited.findLastIndex(Boolean) + 1;
    const lane = awaited.includes(id) ? awaited.indexOf(id) : freeLane();
    for (const [index, waiting] of awaited.entries()) if (waiting === id) awaited[index] = undefined;
    const parentLanes = parents.map((parent, index) => {
      const taken = index === 0 ? lane : awaited.includes(parent) ? awaited.indexOf(parent) : freeLane();
      awaited[taken] = parent;
      return taken;
    });
    awaited[lane] ??= undefined;
    return { lane, parentLanes, lanes: Math.max(before, lane + 1, awaited.findLastIndex(Boolean) + 1) };
  });
}

function edgePath(from: { x: number; y: number }, laneX: number, to: { x: number; y: number }): string {
  const bend = Math.min(ROW, (to.y - from.y) / (from.x !== laneX && laneX !== to.x ? 2 : 1));
  const out = from.y + (from.x === laneX ? 0 : bend);
  const back = to.y - (laneX === to.x ? 0 : bend);
  const curve = (x1: number, y1: number, x2: number, y2: number): string =>
    `C${x1} ${(y1 + y2) / 2} ${x2} ${(y1 + y2) / 2} ${x2} ${y2}`;
  // Always the same three segments, so that a browser can animate one path into another.
  return `M${from.x} ${from.y}${curve(from.x, from.y, laneX, out)}L${laneX} ${back}${curve(laneX, back, to.x, to.y)}`;
}

/** The width of a text in pixels. */
export type Measure = (text: string) => number;

/** How many lines a text takes when it wraps at spaces, and within any word that is wider than a line. */
export function countLines(text: string, room: number, measure: Measure): number {
  if (measure(text) <= room) return 1;
  let lines = 1;
  let used = 0;
  for (const word of text.split(" ")) {
    const needs = measure(word);
    if (used > 0 && used + needs > room) {
      lines++;
      used = 0;
    }
    const breaks = Math.floor(needs / room);
    lines += breaks;
    used += needs - breaks * room + measure(" ");
    if (lines >= MAX_LINES) return MAX_LINES;
  }
  return lines;
}

/** The commits, each with the commits that its lines lead to in place of its parents. */
export function linked(commits: GraphCommit[]): GraphCommit[] {
  return commits.map((commit) => {
    const ancestors = commit.ancestors?.flatMap((index) => commits[index]?.id ?? []);
    // With no ancestor shown, one line runs off the bottom.
    return ancestors ? { ...commit, parents: ancestors.length > 0 ? ancestors : [OFF_THE_END] } : commit;
  });
}

/** Gives every commit, label and edge absolute coordinates, so that a change can be animated. */
export function layOut(graph: Graph, width: number, measure: Measure): Layout {
  const links = linked(graph.commits);
  const lanes = assignLanes(links);
  // With many lanes, each is made narrower to leave room for the commit subjects.
  const lane = Math.min(LANE, (width * 0.4) / Math.max(1, ...lanes.map((row) => row.lanes)));
  const laneX = (index: number): number => MARGIN + index * lane;
  const labels: PlacedLabel[] = [];
  const keys = new Set<string>();
  const rows: PlacedRow[] = [];
  let top = 8;

  const folds = new Map(graph.folds?.map((fold) => [fold.at, fold]));
  const opened = new Map(graph.opened?.map((run) => [run.at, run]));
  const nextPlace = (key: string, textX: number): Place => {
    top += ROW;
    return { key, textX, y: top - ROW / 2, height: ROW };
  };
  const placeFolds = (index: number, textX: number): void => {
    const fold = folds.get(index);
    const run = opened.get(index);
    if (fold) rows.push({ ...fold, ...nextPlace(`fold ${fold.first}`, textX), type: "fold" });
    if (run) rows.push({ ...run, ...nextPlace(`opened ${graph.commits[index]?.id}`, textX), type: "opened" });
  };

  const commits = graph.commits.map((commit, index): PlacedCommit => {
    const textX = laneX((lanes[index]?.lanes ?? 1) - 1) + 13;
    placeFolds(index, textX);
    const y = top + ROW / 2;
    let x = width;
    const room = width - textX - BESIDE_SUBJECT - (commit.mark ? MARK_WIDTHS[commit.mark] : 0);
    const lines = countLines(commit.subject, Math.max(1, room), measure);
    const height = ROW + (lines - 1) * LINE;
    top += height;
    const more = commit.moreLabels ? [{ kind: "other" as const, name: `+${commit.moreLabels} more` }] : [];
    for (const label of [...commit.labels, ...more]) {
      const labelWidth = Math.min(Math.ceil(label.name.length * CHARACTER) + LABEL_PADDING, width - textX - 8);
      const perLine = Math.max(1, Math.floor((labelWidth - LABEL_PADDING) / CHARACTER));
      const labelLines = Math.min(MAX_LINES, Math.ceil(label.name.length / perLine));
      if (x + labelWidth > width - 8) {
        x = textX;
        top += LABEL_ROW;
      }
      // Two names can look the same once they are masked or cut short.
      const name = `${label.kind}:${label.name}`;
      const key = keys.has(name) ? `${name} ${keys.size}` : name;
      keys.add(key);
      labels.push({ ...label, key, x, y: top - LABEL_ROW - 2, width: labelWidth, lines: labelLines });
      // A label that wraps is as wide as the row, so none is beside it.
      top += (labelLines - 1) * LINE;
      x += labelWidth + LABEL_GAP;
    }
    const place = { key: commit.id, x: laneX(lanes[index]?.lane ?? 0), y, textX, lines, height };
    const row: PlacedCommit = { ...commit, ...place, type: "commit" };
    rows.push(row);
    return row;
  });
  placeFolds(commits.length, commits.at(-1)?.textX ?? MARGIN);

  const placed = new Map(commits.map((commit) => [commit.id, commit]));
  const edges = commits.flatMap((commit, index) =>
    (links[index]?.parents ?? []).map((parent, nth): Edge => {
      const x = laneX(lanes[index]?.parentLanes[nth] ?? 0);
      const end = placed.get(parent) ?? { x, y: top + 8 };
      return {
        key: `${commit.id}:${nth}`,
        reach: commit.reach,
        path: edgePath(commit, x, end),
        top: commit.y,
        bottom: end.y,
      };
    }),
  );
  // Labels are sorted into a stable order, because moving an element in the DOM would cancel its transition.
  return { rows, commits, edges, labels: labels.sort((a, b) => a.key.localeCompare(b.key)), height: top + 8 };
}
