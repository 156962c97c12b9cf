import { LRUCache } from "lru-cache";
import { LOCAL } from "../content/checks/fields";
import type { Repository } from "../grading/repository";
import { childrenFirst } from "./commit-order";
import { drawGraph } from "./folding";
import { branchOf, labelsOf, tipIds } from "./graph-labels";
import { MAX_PARENTS, MAX_TEXT, MAX_UNFOLDED } from "./graph-limits";
import type { GraphRequest } from "./graph-request";
import type { Commits, Graph, GraphCommit, Tips } from "./graph-types";
import { type History, readHistory } from "./history";
import { compareHistories, type Moves } from "./moves";

export type { Graph };

function reachable(commits: Commits | undefined, tips: Tips | undefined): Set<string> {
  const found = new Set(tipIds(tips));
  for (const id of found)
    for (const parent of commits?.get(id)?.parent ?? []) if (commits?.has(parent)) found.add(parent);
  return found;
}

/** The first repository's view of a commit counts, unless its history is cut there and another knows the parents. */
function merged(read: Map<string, Commits>): Commits {
  const all: Commits = new Map();
  for (const commits of read.values())
    for (const [id, commit] of commits) if (!all.get(id)?.parent.length) all.set(id, commit);
  return all;
}

/**
 * Orders and labels the commits that a walk has listed in each repository. History is followed within each, because a
 * shallow clone lacks ancestors that its remote has. `head` is the ref that the local HEAD names.
 */
export function assembleGraph(
  read: Map<string, Commits>,
  repositories: Map<string, Tips>,
  head: string | undefined,
): Graph {
  const labels = labelsOf(repositories);
  const commits = [...merged(read).values()];
  const local = reachable(read.get(LOCAL), repositories.get(LOCAL));
  const anywhere = new Set([...repositories].flatMap(([where, tips]) => [...reachable(read.get(where), tips)]));
  const numbers = new Map(commits.map(({ id }, number) => [id, number]));
  const order = childrenFirst([...commits.keys()], {
    commits,
    parents: commits.map(({ parent }) => parent.flatMap((id) => numbers.get(id) ?? [])),
    reached: commits.map(({ id }) => Number(anywhere.has(id))),
  });
  const shown = order
    .slice(0, MAX_UNFOLDED)
    .flatMap((number) => commits[number] ?? [])
    .map(
      ({ id, parent, subject, author }): GraphCommit => ({
        id,
        parents: parent.slice(0, MAX_PARENTS),
        subject: subject.slice(0, MAX_TEXT),
        author: author.name.slice(0, MAX_TEXT),
        labels: labels.get(id) ?? [],
        reach: local.has(id) ? "local" : anywhere.has(id) ? "remote" : "lost",
      }),
    );
  return { commits: shown, omitted: commits.length - shown.length, branch: branchOf(head) };
}

/**
 * `showLost` is off where finding a commit is the task. With an `attemptId`, only new commits are read, and the graph
 * says what has changed since the one before.
 */
type GraphOptions = { showLost: boolean; attemptId?: string };

/** A size in commits. Each costs about 150 bytes here, beside the parsed commit, which attempts share. */
const MAX_KEPT = 500_000;
const KEPT_MS = 60 * 60_000;

const lastDrawn = new LRUCache<string, { history: History; change?: Moves }>({
  maxSize: MAX_KEPT,
  sizeCalculation: ({ history }) => history.table.size + 50,
  ttl: KEPT_MS,
  ttlAutopurge: true,
});

/** One graph of the learner's repository and its remotes. */
export async function buildGraph(
  repositories: Map<string, Repository>,
  { showLost, attemptId }: GraphOptions,
): Promise<Graph> {
  const last = attemptId ? lastDrawn.get(attemptId) : undefined;
  const history = await readHistory(repositories, { showLost, earlier: last?.history });
  // A command that changes only files leaves the last change on show.
  const change = last && (compareHistories(last.history, history) ?? last.change);
  if (attemptId) lastDrawn.set(attemptId, { history, change });
  return drawGraph(history, { change });
}

/** The same graph with folds opened or a search made. A redraw may overtake it, so it never counts as the last drawn. */
export async function expandGraph(
  repositories: Map<string, Repository>,
  { showLost, attemptId, request }: Required<GraphOptions> & { request: GraphRequest },
): Promise<Graph> {
  const last = lastDrawn.get(attemptId);
  // Where another process draws the attempt, what is read here is kept only to make the next request quick.
  const spare = `${attemptId} expanded`;
  const history = await readHistory(repositories, { showLost, earlier: (last ?? lastDrawn.get(spare))?.history });
  if (!last) lastDrawn.set(spare, { history });
  return drawGraph(history, { change: last && (compareHistories(last.history, history) ?? last.change), request });
}
