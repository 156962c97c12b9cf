import { MAX_PARENTS, MAX_TEXT, MAX_UNFOLDED } from "./graph-limits";
import type { GraphRequest, Span } from "./graph-request";
import { type Mask, type Matches, searchHistory } from "./graph-search";
import type { Fold, Graph, GraphChange, GraphCommit, GraphLabel, OpenedRun } from "./graph-types";
import type { History } from "./history";
import { landmarksOf } from "./landmarks";
import { LABEL_RANKS, type Moves } from "./moves";
import { shownAncestors } from "./shown-ancestors";

/** About how many bytes of JSON the landmarks may take: in the graph that follows each command, and on request. */
const LANDMARK_BYTES = 48_000;
const ALL_REFS_BYTES = 600_000;
/** What a commit, the fold above it and a label take beside their texts. */
const ROW_BYTES = 250;
const LABEL_BYTES = 30;
/** A row that says "2 commits" would save no room. */
const MIN_FOLD = 3;
const AROUND_MATCH = 3;
/** One commit shows at most this many labels, once the graph has more than `MAX_UNFOLDED` commits or labels. */
const MAX_LABELS = 8;
const MAX_MOVES = 20;
/** In a picture of before and after. */
const MAX_DIFFERENCES = 30;
const ID_LENGTH = 12;

const LANDMARK = 1;
const OPENED = 2;

type Options = { change?: Moves; request?: GraphRequest; mask?: Mask };
type Details = { marks?: Moves["marks"]; matches?: Matches; unpushed?: Uint8Array; mask?: Mask };

/** The labels that matter most, and above all those that are searched for. */
function chosenLabels(history: History, labels: GraphLabel[], matches?: Matches): GraphLabel[] {
  if (labels.length <= MAX_LABELS) return labels;
  const rank = ({ kind, name }: GraphLabel): number =>
    kind === "head" || (kind === "branch" && name === history.branch)
      ? -2
      : matches?.holds(name)
        ? -1
        : LABEL_RANKS[kind];
  return labels.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_LABELS);
}

function foldsOf(history: History, shown: number[], unpushed?: Uint8Array): Fold[] {
  const folds: Fold[] = [];
  const labelled = [...history.labels];
  let next = 0;
  for (let at = 0; at <= shown.length; at++) {
    const start = (shown[at - 1] ?? -1) + 1;
    const end = shown[at] ?? history.size;
    if (start === end) continue;
    const [first = "", last = ""] = [start, end - 1].map((row) => history.commit(row).id.slice(0, ID_LENGTH));
    const fold: Fold = { at, count: end - start, first, last };
    for (let row = start; row < end; row++) {
      const reach = history.reach(row);
      const kind = reach !== "local" ? reach : unpushed?.[row] && "unpushed";
      if (kind) fold[kind] = (fold[kind] ?? 0) + 1;
    }
    for (let entry = labelled[next]; entry && entry[0] < end; entry = labelled[++next])
      if (entry[0] >= start) fold.refs = (fold.refs ?? 0) + entry[1].length;
    folds.push(fold);
  }
  return folds;
}

/** The graph of the `shown` rows, with the others folded. */
function graphOf(history: History, shown: number[], { marks, matches, unpushed, mask }: Details): Graph {
  const isLong = history.size > MAX_UNFOLDED;
  const isCrowded = isLong || [...history.labels.values()].flat().length > MAX_UNFOLDED;
  const ancestors = isLong ? shownAncestors(history, shown) : [];
  const matching = new Set(matches?.rows);
  const text = (whole: string): string => (mask ? mask(whole) : whole).slice(0, MAX_TEXT);
  const commits = shown.map((row, index): GraphCommit => {
    const { id, parent, subject, author } = history.commit(row);
    const all = history.labels.get(row) ?? [];
    const labels = isCrowded ? chosenLabels(history, all, matches) : all;
    return {
      id,
      parents: parent.slice(0, MAX_PARENTS),
      subject: text(subject),
      author: text(author.name),
      labels: mask ? labels.map(({ kind, name }) => ({ kind, name: mask(name) })) : labels,
      reach: history.reach(row),
      ancestors: ancestors[index],
      moreLabels: all.length - labels.length || undefined,
      mark: marks?.get(id),
      matches: matching.has(row) || undefined,
    };
  });
  return {
    commits,
    omitted: history.size - shown.length,
    branch: history.branch && text(history.branch),
    folds: isLong ? foldsOf(history, shown, unpushed) : undefined,
  };
}

/** Shows one group after another, until they have taken `bytes`. */
function showGroups(history: History, states: Uint8Array, groups: number[][], bytes: number): void {
  let left = bytes;
  for (const group of groups) {
    if (left <= 0) return;
    for (const row of group) {
      if (states[row]) continue;
      states[row] = LANDMARK;
      const { subject, author, parent } = history.commit(row);
      left -= ROW_BYTES + Math.min(MAX_TEXT, subject.length) + Math.min(MAX_TEXT, author.name.length);
      left -= 43 * Math.min(MAX_PARENTS, parent.length);
      for (const { name } of history.labels.get(row)?.slice(0, MAX_LABELS) ?? []) left -= LABEL_BYTES + name.length;
    }
  }
}

/** Gives each run that is too short to fold the state `state`. */
function showShortRuns(states: Uint8Array, state: number): void {
  let start = 0;
  for (let row = 0; row <= states.length; row++) {
    if (states[row] === 0) continue;
    if (row > start && row - start < MIN_FOLD) states.fill(state, start, row);
    start = row + 1;
  }
}

/** Opens the spans, and gives the rows of each. A span whose commit has gone is left out. */
function openSpans(
  history: History,
  states: Uint8Array,
  spans: Span[],
): { from: string; start: number; end: number }[] {
  if (spans.length === 0) return [];
  const wanted = new Map(spans.map(({ from, count }) => [from, count]));
  const opened = [];
  for (let row = 0; row < history.size; row++) {
    const from = history.commit(row).id.slice(0, ID_LENGTH);
    const count = wanted.get(from);
    if (!count) continue;
    wanted.delete(from);
    const start = count > 0 ? row : Math.max(0, row + count + 1);
    const end = count > 0 ? Math.min(history.size, row + count) : row + 1;
    for (let each = start; each < end; each++) states[each] ||= OPENED;
    opened.push({ from, start, end });
  }
  showShortRuns(states, OPENED);
  return opened;
}

function openedRuns(shown: number[], states: Uint8Array, spans: ReturnType<typeof openSpans>): OpenedRun[] {
  const runs: OpenedRun[] = [];
  for (const [at, row] of shown.entries()) {
    if (states[row] !== OPENED || states[row - 1] === OPENED) continue;
    let end = row;
    while (states[end] === OPENED) end++;
    const within = spans.filter((span) => span.start < end && span.end > row);
    if (within.length > 0) runs.push({ at, count: end - row, spans: within.map(({ from }) => from) });
  }
  return runs;
}

function summaryOf({ marks: _, moves, ...change }: Moves, mask?: Mask): GraphChange {
  const listed = moves.slice(0, MAX_MOVES).map((move) => (mask ? { ...move, name: mask(move.name) } : move));
  return { ...change, moves: listed, moreMoves: moves.length - listed.length };
}

/** What the page draws of a history: all of a short one, and of a long one its landmarks and what was asked for. */
export function drawGraph(history: History, { change, request = {}, mask }: Options = {}): Graph {
  const matches = searchHistory(history, request.search, mask);
  const match = matches?.rows[matches.nth];
  const extras = {
    change: change && summaryOf(change, mask),
    found: matches && {
      count: matches.rows.length,
      nth: matches.nth,
      id: match === undefined ? undefined : history.commit(match).id,
    },
  };
  const details = { marks: change?.marks, matches, mask };
  if (history.size <= MAX_UNFOLDED)
    return {
      ...graphOf(
        history,
        history.where(() => true),
        details,
      ),
      ...extras,
    };

  const states = new Uint8Array(history.size);
  const { groups, unpushed } = landmarksOf(history, change);
  showGroups(history, states, groups, request.allRefs ? ALL_REFS_BYTES : LANDMARK_BYTES);
  showShortRuns(states, LANDMARK);
  const spans = openSpans(history, states, request.open ?? []);
  if (match !== undefined) {
    const end = Math.min(history.size, match + AROUND_MATCH + 1);
    for (let row = Math.max(0, match - AROUND_MATCH); row < end; row++) states[row] ||= LANDMARK;
    showShortRuns(states, LANDMARK);
  }
  const shown = history.where((row) => states[row]);
  const opened = spans.length > 0 ? openedRuns(shown, states, spans) : undefined;
  return { ...graphOf(history, shown, { ...details, unpushed }), opened, ...extras };
}

/** One side of a picture of before and after. A long history shows only where it differs from the `other`. */
export function drawDifference(history: History, other: History, mask?: Mask): Graph {
  if (history.size <= MAX_UNFOLDED) return drawGraph(history, { mask });
  const names = (labels: GraphLabel[] = []): string => labels.map(({ kind, name }) => `${kind} ${name}`).join("\n");
  const relabelled = [...history.labels]
    .filter(([row, labels]) => names(labels) !== names(other.labels.get(other.rowFrom(history, row) ?? -1)))
    .map(([row]) => row);
  const changed = history.where((row) => {
    const theirs = other.rowFrom(history, row);
    return theirs === undefined || other.reach(theirs) !== history.reach(row);
  });
  const head = history.labelled(({ kind }) => kind === "head");
  const states = new Uint8Array(history.size);
  const rows = [
    ...head,
    ...relabelled.slice(0, MAX_DIFFERENCES),
    ...changed.slice(0, MAX_DIFFERENCES),
    ...changed.slice(-1),
  ];
  for (const row of rows) for (const each of [row, history.firstParent(row) ?? row]) states[each] = LANDMARK;
  showShortRuns(states, LANDMARK);
  const shown = history.where((row) => states[row]);
  const only = shown.filter((row) => other.rowFrom(history, row) === undefined);
  return graphOf(history, shown, { marks: new Map(only.map((row) => [history.commit(row).id, "new"])), mask });
}
