import type { Fold, Graph, GraphCommit } from "@/lib/engine/pictures/graph-types";

/** `only` has the commits that the other graph lacks. `folded` counts the older commits that the two have in common. */
export type GraphSide = { commits: GraphCommit[]; only: Set<string>; folded: number; folds?: Fold[] };

const MIN_SHOWN = 6;

function appearance({ id, labels, reach }: GraphCommit): string {
  return JSON.stringify([id, reach, labels]);
}

/** A graph down to its last difference from `other`, and one commit more. So nothing that changed is cut off. */
export function sideOf(graph: Graph, other: Graph): GraphSide {
  // A long history has already been folded down to its differences.
  if (graph.folds) {
    const only = new Set(graph.commits.flatMap(({ id, mark }) => (mark ? id : [])));
    return { commits: graph.commits, only, folded: 0, folds: graph.folds };
  }
  const otherIds = new Set(other.commits.map(({ id }) => id));
  const same = new Set(other.commits.map(appearance));
  const wanted = Math.max(MIN_SHOWN, graph.commits.findLastIndex((commit) => !same.has(appearance(commit))) + 2);
  // A line that says "1 older commit" would save no room.
  const commits = graph.commits.length > wanted + 1 ? graph.commits.slice(0, wanted) : graph.commits;
  // Where the other graph is folded, a commit that it lacks may only be inside a fold.
  const only = new Set(other.omitted > 0 ? [] : commits.flatMap(({ id }) => (otherIds.has(id) ? [] : id)));
  return { commits, only, folded: graph.commits.length - commits.length };
}
