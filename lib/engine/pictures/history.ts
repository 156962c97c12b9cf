import { LOCAL } from "../content/checks/fields";
import { TooLargeError, yieldToEventLoop } from "../grading/limits";
import { DamageError } from "../grading/objects";
import type { Repository } from "../grading/repository";
import { childrenFirst } from "./commit-order";
import { CommitTable } from "./commit-table";
import { branchOf, labelsOf, tipIds } from "./graph-labels";
import type { GraphCommit, GraphLabel, KnownCommit, Tips } from "./graph-types";

const MAX_STASHES = 300;
const IN_LOCAL = 1;
const IN_REMOTE = 2;
const NO_PARENTS: number[] = [];

/** All the commits of a workspace's repositories at one moment. A commit's row is its place in the graph, from 0. */
export class History {
  readonly size: number;
  /** Only rows that have a label are here, newest first. */
  readonly labels = new Map<number, GraphLabel[]>();
  readonly branch: string | undefined;
  private readonly rows: Int32Array;
  /** The rows of every row's parents, end to end. Those of row `n` start at `starts[n]`. */
  readonly parents: Int32Array;
  readonly starts: Int32Array;

  constructor(
    readonly table: CommitTable,
    private readonly order: number[],
    private readonly reached: Uint8Array,
    refs: { tips: Map<string, Tips>; head: string | undefined },
  ) {
    this.size = order.length;
    this.branch = branchOf(refs.head);
    this.rows = new Int32Array(table.size).fill(-1);
    for (let row = 0; row < order.length; row++) this.rows[order[row] ?? 0] = row;
    const parents: number[] = [];
    this.starts = new Int32Array(order.length + 1);
    for (let row = 0; row < order.length; row++) {
      for (const number of table.parents[order[row] ?? 0] ?? NO_PARENTS) {
        const parent = this.rows[number] ?? -1;
        if (parent >= 0) parents.push(parent);
      }
      this.starts[row + 1] = parents.length;
    }
    this.parents = Int32Array.from(parents);
    const labelled = [...labelsOf(refs.tips)].map(([id, labels]) => ({ row: this.rowOf(id) ?? -1, labels }));
    for (const { row, labels } of labelled.sort((a, b) => a.row - b.row)) if (row >= 0) this.labels.set(row, labels);
  }

  commit(row: number): KnownCommit {
    const commit = this.table.commits[this.order[row] ?? -1];
    if (!commit) throw new RangeError(`The history has no row ${row}.`);
    return commit;
  }

  rowOf(id: string): number | undefined {
    const row = this.rows[this.table.find(id) ?? this.rows.length] ?? -1;
    return row < 0 ? undefined : row;
  }

  /** The row here of the commit that `other` has in `row`. */
  rowFrom(other: History, row: number): number | undefined {
    if (other.table !== this.table) return this.rowOf(other.commit(row).id);
    const own = this.rows[other.order[row] ?? 0] ?? -1;
    return own < 0 ? undefined : own;
  }

  reach(row: number): GraphCommit["reach"] {
    const reached = this.reached[this.order[row] ?? 0] ?? 0;
    return reached & IN_LOCAL ? "local" : reached ? "remote" : "lost";
  }

  parentsOf(row: number): number[] {
    return [...this.parents.subarray(this.starts[row], this.starts[row + 1])];
  }

  firstParent(row: number): number | undefined {
    const start = this.starts[row] ?? 0;
    return start === this.starts[row + 1] ? undefined : this.parents[start];
  }

  /** The rows that have such a label, newest first. */
  labelled(test: (label: GraphLabel) => boolean): number[] {
    const rows: number[] = [];
    for (const [row, labels] of this.labels) if (labels.some(test)) rows.push(row);
    return rows;
  }

  /** 1 for each row that is one of `tips` or an ancestor of one. */
  ancestry(tips: number[]): Uint8Array {
    const { parents, starts, size } = this;
    const found = new Uint8Array(size);
    for (const tip of tips) found[tip] = 1;
    for (let row = 0; row < size; row++) {
      if (!found[row]) continue;
      for (let at = starts[row] ?? 0; at < (starts[row + 1] ?? 0); at++) found[parents[at] ?? 0] = 1;
    }
    return found;
  }

  /** The rows that pass a test, newest first. */
  where(test: (row: number) => unknown): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.size; row++) if (test(row)) rows.push(row);
    return rows;
  }
}

function ignoreUnreadable(error: unknown): undefined {
  if (error instanceof DamageError || error instanceof TooLargeError) return undefined;
  throw error;
}

/** One repository's part in a reading. `listed` is 1 for each commit that it stores, by number. */
type Source = { where: string; repository: Repository; table: CommitTable; listed: Uint8Array };

function readTips({ where, repository, table, listed }: Source): Tips {
  const refs: Tips["refs"] = [];
  for (const name of [...(where === LOCAL ? ["HEAD"] : []), ...repository.refs.keys()]) {
    // No clone fetches these, and finding work that only they keep can be the task.
    if (where !== LOCAL && name.startsWith("refs/pull/")) continue;
    try {
      const id = repository.lookUp(name) ?? "";
      const commit = listed[table.find(id) ?? listed.length] ? id : (table.peeled.get(id) ?? repository.peel(id));
      if (commit !== id) table.peeled.set(id, commit);
      refs.push({ name, id, commit });
    } catch (error) {
      ignoreUnreadable(error);
    }
  }
  // Only the newest stash entry has a ref. Without these, the others would be shown as lost.
  return { refs, stashes: where === LOCAL ? repository.state.stashes.slice(0, MAX_STASHES) : [] };
}

/**
 * Follows parents from `waiting` within one repository, because a shallow clone lacks ancestors that its remote has.
 * Gives the commits that it finds. It crosses each off `listed`, so that a second walk finds only the rest.
 */
async function walk({ where, repository, table, listed }: Source, waiting: number[]): Promise<number[]> {
  const read = table.readFrom(where);
  const found: number[] = [];
  /** Stops at a commit that must be read first. */
  const advance = (): number | undefined => {
    for (let number = waiting.pop(); number !== undefined; number = waiting.pop()) {
      if (!listed[number]) continue;
      if (!read[number]) return number;
      listed[number] = 0;
      found.push(number);
      for (const parent of table.parents[number] ?? NO_PARENTS) waiting.push(parent);
    }
    return undefined;
  };
  for (let number = advance(); number !== undefined; number = advance()) {
    await yieldToEventLoop();
    const commit = await repository.commit(table.ids[number] ?? "").catch(ignoreUnreadable);
    if (commit) {
      table.add(number, commit);
      read[number] = 1;
      waiting.push(number);
    } else listed[number] = 0;
  }
  return found;
}

/**
 * Reads the learner's repository and its remotes. `showLost` is off where finding a commit is the task: then a lost
 * commit is not in the history at all, so no fold, count or search can tell of it. Given an `earlier` history of the
 * same attempt, it reads only the commits that are new.
 */
export async function readHistory(
  repositories: Map<string, Repository>,
  { showLost, earlier }: { showLost: boolean; earlier?: History },
): Promise<History> {
  // A table that is mostly of commits that have gone, after many rewrites or a rewind, is not worth its memory.
  const table = earlier && earlier.table.size < 3 * earlier.size + 1000 ? earlier.table : new CommitTable();
  const tips = new Map<string, Tips>();
  const walks: { found: number[]; flag: number }[] = [];
  for (const [where, repository] of repositories) {
    const stored = table.numbersOf(where, repository.objects.idsOf("commit"));
    const source = { where, repository, table, listed: new Uint8Array(table.size) };
    for (const number of stored) source.listed[number] = 1;
    tips.set(where, readTips(source));
    const starts = tipIds(tips.get(where)).flatMap((id) => table.find(id) ?? []);
    walks.push({ found: await walk(source, starts), flag: where === LOCAL ? IN_LOCAL : IN_REMOTE });
    if (!showLost || where !== LOCAL) continue;
    const unreached = stored.filter((number) => source.listed[number]);
    walks.push({ found: await walk(source, [...unreached]), flag: 0 });
  }
  return assemble(table, walks, { tips, head: repositories.get(LOCAL)?.state.head });
}

function assemble(
  table: CommitTable,
  walks: { found: number[]; flag: number }[],
  refs: { tips: Map<string, Tips>; head: string | undefined },
): History {
  const reached = new Uint8Array(table.size);
  const seen = new Uint8Array(table.size);
  const numbers: number[] = [];
  for (const { found, flag } of walks) {
    for (const number of found) {
      if (!seen[number]) numbers.push(number);
      seen[number] = 1;
      reached[number] = (reached[number] ?? 0) | flag;
    }
  }
  const order = childrenFirst(numbers, { commits: table.commits, parents: table.parents, reached });
  return new History(table, order, reached, refs);
}
