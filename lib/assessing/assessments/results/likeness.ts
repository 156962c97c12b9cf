import { inBoth, isLooking, type Transcript } from "./transcript";

/** docs/reserving.md states these, and what they were measured to do. */
export const THRESHOLDS = {
  /** Below either of these, work is too short for a match to mean anything: it may be the only natural answer. */
  commands: 3,
  chosenWords: 5,
  /** The same, for the length of an open answer. */
  answerWords: 30,
  /** The share of a model solution that must have been typed. */
  followed: 0.8,
  /** The share of what was typed that must be in that solution. */
  nothingElse: 0.6,
  /** How much two takers' work must overlap (the Dice coefficient). */
  alike: 0.8,
  /** A word is usual for a task once more takers than both of these have used it. */
  usual: { takers: 5, share: 0.05 },
  /** A time is compared only among this many takers, and noted only under this share of the median, with this score. */
  time: { takers: 10, share: 0.25, score: 0.5 },
};

/** The share of the solution that was typed, if the commands follow it and none looked around before the work was done. */
export function shareFollowed(typed: Transcript, solution: Transcript): number | undefined {
  if (solution.lines.length < THRESHOLDS.commands || inBoth(solution.chosen, typed.chosen) < THRESHOLDS.chosenWords)
    return undefined;
  const own = (line: string): boolean => isLooking(line) && !solution.lines.includes(line);
  // Checking the result at the end is not looking around.
  const work = typed.lines.slice(0, typed.lines.findLastIndex((line) => !own(line)) + 1);
  if (work.some(own)) return undefined;
  const shared = inBoth(solution.pairs, typed.pairs);
  const share = shared / solution.pairs.size;
  return share >= THRESHOLDS.followed && shared / typed.pairs.size >= THRESHOLDS.nothingElse ? share : undefined;
}

export type Match = { id: string; share: number };

/** Everyone's work on one item. Only takers who share unusual words are compared, so a search is quick among thousands. */
export class Likeness {
  private readonly work = new Map<string, { pairs: Set<number>; chosen: string[] }>();
  private readonly usedBy = new Map<string, string[]>();
  /** Numbers stand for the pairs, so that a pair that many takers typed is stored once. */
  private readonly numbers = new Map<string, number>();

  add(id: string, { pairs, chosen }: Transcript): void {
    const numbered = new Set<number>();
    for (const pair of pairs) {
      const number = this.numbers.get(pair) ?? this.numbers.size;
      this.numbers.set(pair, number);
      numbered.add(number);
    }
    this.work.set(id, { pairs: numbered, chosen: [...chosen] });
    for (const word of chosen) {
      const users = this.usedBy.get(word) ?? [];
      this.usedBy.set(word, users);
      users.push(id);
    }
  }

  /** The takers whose work nearly matches this one's, the closest first. */
  matchesOf(id: string): Match[] {
    const own = this.work.get(id);
    if (!own) return [];
    const usual = Math.max(THRESHOLDS.usual.takers, this.work.size * THRESHOLDS.usual.share);
    const sharedWords = new Map<string, number>();
    for (const users of own.chosen.map((word) => this.usedBy.get(word) ?? []))
      if (users.length <= usual) for (const other of users) sharedWords.set(other, (sharedWords.get(other) ?? 0) + 1);
    return [...sharedWords]
      .flatMap(([other, words]) => {
        const pairs = other !== id && words >= THRESHOLDS.chosenWords ? this.work.get(other)?.pairs : undefined;
        return pairs ? [{ id: other, share: (2 * inBoth(own.pairs, pairs)) / (own.pairs.size + pairs.size) }] : [];
      })
      .filter(({ share }) => share >= THRESHOLDS.alike)
      .sort((a, b) => b.share - a.share || a.id.localeCompare(b.id));
  }
}
