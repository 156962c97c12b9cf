import type { KnownCommit } from "./graph-types";

/**
 * The commits that one attempt has had, each with a number, so that a redraw reads only new commits and walks the rest
 * as arrays of integers. It only grows. Never share one between people: it takes an object's name on trust once it has
 * read that object.
 */
export class CommitTable {
  /** A commit that has only been named, as a parent for example, has a number but no entry. */
  readonly commits: (KnownCommit | undefined)[] = [];
  readonly parents: (number[] | undefined)[] = [];
  readonly ids: string[] = [];
  /** The commit that an annotated tag leads to, by the tag's id. */
  readonly peeled = new Map<string, string>();
  private readonly numbers = new Map<string, number>();
  private readonly listings = new Map<string, { ids: string[]; numbers: Int32Array }>();
  private readonly readIn = new Map<string, Uint8Array>();

  get size(): number {
    return this.ids.length;
  }

  find(id: string): number | undefined {
    return this.numbers.get(id);
  }

  numberOf(id: string): number {
    const known = this.numbers.get(id);
    if (known !== undefined) return known;
    this.numbers.set(id, this.ids.length);
    this.commits.push(undefined);
    this.parents.push(undefined);
    return this.ids.push(id) - 1;
  }

  /** The numbers of a repository's commits. Its list mostly grows at one end, so only what differs is looked up. */
  numbersOf(repository: string, ids: string[]): Int32Array {
    const last = this.listings.get(repository) ?? { ids: [], numbers: new Int32Array() };
    const shorter = Math.min(ids.length, last.ids.length);
    let front = 0;
    while (front < shorter && ids[front] === last.ids[front]) front++;
    let back = 0;
    while (front + back < shorter && ids[ids.length - 1 - back] === last.ids[last.ids.length - 1 - back]) back++;
    const numbers = new Int32Array(ids.length);
    numbers.set(last.numbers.subarray(0, front));
    numbers.set(last.numbers.subarray(last.ids.length - back), ids.length - back);
    for (let at = front; at < ids.length - back; at++) numbers[at] = this.numberOf(ids[at] ?? "");
    this.listings.set(repository, { ids, numbers });
    return numbers;
  }

  add(number: number, commit: KnownCommit): void {
    if (this.commits[number]) return;
    this.commits[number] = commit;
    this.parents[number] = commit.parent.map((id) => this.numberOf(id));
  }

  /** 1 for each commit that has been read whole from this repository. Another's copy of it may be corrupt. */
  readFrom(repository: string): Uint8Array {
    const known = this.readIn.get(repository);
    if (known && known.length >= this.size) return known;
    const grown = new Uint8Array(Math.ceil(this.size * 1.25));
    if (known) grown.set(known);
    this.readIn.set(repository, grown);
    return grown;
  }
}
