/** `tracking` is a remote-tracking branch. `remote` is where the branch really is on the remote. */
export type GraphLabel = { kind: "head" | "branch" | "tag" | "tracking" | "remote" | "other"; name: string };

export function labelKey({ kind, name }: GraphLabel): string {
  return `${kind} ${name}`;
}

export type GraphCommit = {
  id: string;
  parents: string[];
  subject: string;
  author: string;
  labels: GraphLabel[];
  /** `remote`: reachable only in another repository. `lost`: not reachable from any ref. */
  reach: "local" | "remote" | "lost";
  /** Where a parent is folded away: the nearest ancestors that are shown, by their index in `commits`. */
  ancestors?: number[];
  /** How many more labels it has than fit. */
  moreLabels?: number;
  /** What the last change did to it. A rewritten commit is a new one that replaces another. */
  mark?: "new" | "rewritten" | "lost";
  matches?: true;
};

/** A run of commits that is drawn as one row, above `commits[at]`. The other numbers count what is inside. */
export type Fold = {
  at: number;
  count: number;
  /** The start of the ids of its newest and oldest commits. */
  first: string;
  last: string;
  refs?: number;
  lost?: number;
  remote?: number;
  unpushed?: number;
};

/** A run of commits from `commits[at]` that is shown only because `spans` of the request were opened. */
export type OpenedRun = { at: number; count: number; spans: string[] };

/** A ref that is new has no `from`, and one that is gone no `to`. `from` is empty if it must not be given away. */
export type RefMove = GraphLabel & { from?: string; to?: string };

/** What the last command that touched the graph did. `key` tells one change from the next. */
export type GraphChange = {
  key: string;
  moves: RefMove[];
  moreMoves: number;
  added: number;
  rewritten: number;
  lost: number;
  /** The commit to scroll to. */
  focus?: string;
};

/** `id` is the match numbered `nth`, from 0, of the `count` in the whole history. */
export type Found = { count: number; nth: number; id?: string };

/** Children come before their parents. `branch` is the one checked out, and `omitted` counts the commits left out. */
export type Graph = {
  commits: GraphCommit[];
  omitted: number;
  branch?: string;
  /** Only a history that is too long to show whole has these. */
  folds?: Fold[];
  opened?: OpenedRun[];
  change?: GraphChange;
  found?: Found;
};

/** What a graph needs to know of a commit. */
export type KnownCommit = {
  id: string;
  parent: string[];
  subject: string;
  author: { name: string; timestamp?: number };
  committer: { timestamp: number };
};

/** The commits that one repository has, by id. */
export type Commits = Map<string, KnownCommit>;

/** Where one repository's history ends. A ref's `commit` differs from its `id` if it is an annotated tag. */
export type Tips = { refs: { name: string; id: string; commit: string }[]; stashes: string[] };
