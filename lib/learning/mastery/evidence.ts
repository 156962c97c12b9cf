import type { LogEntry } from "../answers/log";
import { isDecided, isEvidence } from "../answers/log";
import type { Day } from "./days";

/** The parts of a log entry that mastery uses. */
export type Entry = Pick<
  LogEntry,
  "kind" | "itemId" | "domain" | "topic" | "difficulty" | "outcome" | "guess" | "aid" | "attemptId"
> & {
  day: Day;
  /** True for an open answer that the learner rated as partly right. */
  partly?: boolean;
};

/** A result, weighted by how much it says about skill. `fresh` is true for the item's first result of that day. */
export type Observation = Entry & { correct: boolean; weight: number; fresh: boolean };

const WEIGHTS = { first: 1, laterDay: 0.6, sameDay: 0.1, hint: 0.5, solution: 0.1 };

/**
 * Checking a scenario before it is finished is not a mistake. So only one verdict counts for each attempt and day: the
 * pass, or else the last one. Verdicts after the pass are ignored. `passed` has the attempts that passed before these
 * entries, and gains those that pass in them.
 */
export function keepDecidingVerdicts(entries: Entry[], passed: Set<string | null>): Entry[] {
  const deciding = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.kind !== "verdict" || !isDecided(entry.outcome) || passed.has(entry.attemptId)) continue;
    deciding.set(`${entry.attemptId} ${entry.itemId} ${entry.day}`, entry);
    if (entry.outcome === "right" && entry.attemptId) passed.add(entry.attemptId);
  }
  const kept = new Set(deciding.values());
  return entries.filter((entry) => entry.kind !== "verdict" || kept.has(entry));
}

/** Whether a verdict that counts so far would give way to a later one of the same attempt and day. */
export function isReplaceable({ kind, outcome, attemptId }: Entry): boolean {
  return kind === "verdict" && !(outcome === "right" && attemptId);
}

/**
 * Weighs one learner's log, oldest first. A self-rating has weight 0. Pass the same `lastSeen` and `passed` again to
 * continue an earlier call.
 */
export function observe(
  entries: Entry[],
  lastSeen = new Map<string, Day>(),
  passed = new Set<string | null>(),
): Observation[] {
  return keepDecidingVerdicts(entries, passed).flatMap((entry) => {
    const { kind, itemId, day, outcome, aid } = entry;
    // A blank or unrated answer gives no evidence, but its key has been seen.
    const key = kind === "rating" ? `rating ${itemId}` : itemId;
    const before = lastSeen.get(key);
    lastSeen.set(key, day);
    if (!isEvidence(outcome)) return [];
    const correct = outcome === "right";
    const novelty = before === undefined ? WEIGHTS.first : before === day ? WEIGHTS.sameDay : WEIGHTS.laterDay;
    const weight = kind === "rating" ? 0 : novelty * (aid && correct ? WEIGHTS[aid] : 1);
    return [{ ...entry, correct, weight, fresh: before !== day }];
  });
}
