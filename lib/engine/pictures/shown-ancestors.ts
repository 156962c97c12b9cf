import { MAX_PARENTS } from "./graph-limits";
import type { History } from "./history";

/**
 * For each of the `shown` rows that has a hidden parent, its nearest shown ancestors, as indexes into `shown`. A line
 * to these runs through the folds between, and never suggests an ancestry that is not there.
 */
export function shownAncestors(history: History, shown: number[]): (number[] | undefined)[] {
  const { parents, starts, size } = history;
  const indexOf = new Int32Array(size).fill(-1);
  for (const [index, row] of shown.entries()) indexOf[row] = index;

  // Each row's shown ancestors, itself included, as a set of bits. Most rows share the set of their only parent.
  const words = (shown.length + 31) >> 5;
  let needed = 1;
  for (let row = 0; row < size; row++)
    if ((indexOf[row] ?? -1) >= 0 || (starts[row + 1] ?? 0) - (starts[row] ?? 0) > 1) needed++;
  const sets = new Int32Array(needed * words);
  const setOf = new Int32Array(size);
  let free = words;
  for (let row = size - 1; row >= 0; row--) {
    const start = starts[row] ?? 0;
    const end = starts[row + 1] ?? 0;
    const index = indexOf[row] ?? -1;
    if (index < 0 && end - start <= 1) {
      if (end > start) setOf[row] = setOf[parents[start] ?? 0] ?? 0;
      continue;
    }
    for (let at = start; at < end; at++) {
      const from = setOf[parents[at] ?? 0] ?? 0;
      for (let word = 0; word < words; word++) sets[free + word] = (sets[free + word] ?? 0) | (sets[from + word] ?? 0);
    }
    if (index >= 0) sets[free + (index >> 5)] = (sets[free + (index >> 5)] ?? 0) | (1 << (index & 31));
    setOf[row] = free;
    free += words;
  }

  /** Takes the newest of a row's set, crosses off all that it leads to, and goes on with what is left. */
  const nearest = (row: number): number[] => {
    const left = sets.slice(setOf[row], (setOf[row] ?? 0) + words);
    const found: number[] = [];
    for (let word = 0; word < words; word++) {
      for (let bits = left[word]; bits && found.length < MAX_PARENTS; bits = left[word]) {
        const index = word * 32 + 31 - Math.clz32(bits & -bits);
        found.push(index);
        const from = setOf[shown[index] ?? 0] ?? 0;
        for (let each = word; each < words; each++) left[each] = (left[each] ?? 0) & ~(sets[from + each] ?? 0);
      }
    }
    return found;
  };
  const leadsTo = (index: number, other: number): boolean =>
    Boolean((sets[(setOf[shown[index] ?? 0] ?? 0) + (other >> 5)] ?? 0) & (1 << (other & 31)));

  return shown.map((row) => {
    const own = history.parentsOf(row).slice(0, MAX_PARENTS);
    const direct = own.map((parent) => indexOf[parent] ?? -1);
    if (!direct.includes(-1)) return undefined;
    const all = [...new Set(own.flatMap(nearest))];
    // The line of the first parent is kept, so that a branch stays in its lane.
    const adds = (index: number, nth: number): boolean =>
      nth === 0 || direct.includes(index) || !all.some((other) => other !== index && leadsTo(other, index));
    return all.filter(adds).slice(0, MAX_PARENTS);
  });
}
