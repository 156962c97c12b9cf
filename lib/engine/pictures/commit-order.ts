type Dated = { id: string; committer: { timestamp: number } };

/** Facts about commits, by their numbers. `reached` is 0 for a commit that no ref leads to. */
type Numbered = {
  commits: ArrayLike<Dated | undefined>;
  parents: ArrayLike<number[] | undefined>;
  reached: ArrayLike<number>;
};

/** A binary heap, which gives back first whatever comes `before` all the others. */
class Heap {
  private readonly items: number[] = [];

  constructor(private readonly before: (one: number, other: number) => boolean) {}

  push(item: number): void {
    const { items } = this;
    let at = items.length;
    while (at > 0) {
      const above = items[(at - 1) >> 1] ?? 0;
      if (!this.before(item, above)) break;
      items[at] = above;
      at = (at - 1) >> 1;
    }
    items[at] = item;
  }

  pop(): number | undefined {
    const { items } = this;
    const first = items[0];
    const last = items.pop();
    if (last === undefined || items.length === 0) return first;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.before(items[child + 1] ?? 0, items[child] ?? 0)) child++;
      if (!this.before(items[child] ?? 0, last)) break;
      items[at] = items[child] ?? 0;
      at = child;
    }
    items[at] = last;
    return first;
  }
}

/** Orders `numbers` newest first, but never a parent before its child, even if the timestamps say otherwise. */
export function childrenFirst(numbers: number[], { commits, parents, reached }: Numbered): number[] {
  // One more than the children that are still to come, or 0 for a commit that is not among `numbers`.
  const waiting = new Int32Array(commits.length);
  for (const number of numbers) waiting[number] = 1;
  for (const number of numbers)
    for (const parent of parents[number] ?? []) if (waiting[parent]) waiting[parent] = (waiting[parent] ?? 0) + 1;
  const ready = new Heap((one, other) => {
    // A copy made in the same second as its original goes above it.
    const lead =
      (commits[one]?.committer.timestamp ?? 0) - (commits[other]?.committer.timestamp ?? 0) ||
      Math.sign(reached[one] ?? 0) - Math.sign(reached[other] ?? 0);
    return lead ? lead > 0 : (commits[one]?.id ?? "") > (commits[other]?.id ?? "");
  });
  for (const number of numbers) if (waiting[number] === 1) ready.push(number);
  const ordered: number[] = [];
  for (let next = ready.pop(); next !== undefined; next = ready.pop()) {
    ordered.push(next);
    for (const parent of parents[next] ?? []) {
      const left = (waiting[parent] ?? 0) - 1;
      if (left > 0) waiting[parent] = left;
      if (left === 1) ready.push(parent);
    }
  }
  return ordered;
}
