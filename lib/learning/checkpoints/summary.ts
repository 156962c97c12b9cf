import type { LogRow } from "../answers/log-reader";
import { addResults, type Results } from "../answers/results";
import { calendar, type Day } from "../mastery/days";
import { type Entry, isReplaceable, keepDecidingVerdicts } from "../mastery/evidence";
import { type Learner, replay, withShifts } from "../mastery/learner";
import type { HashedShifts } from "../mastery/shifts";

/**
 * What the start of a log comes to, in a form that later rows can be added to. Nothing changes one once it is made.
 *
 * A failed check gives way to a later one of the same day, and a replay cannot be undone. So the entries from the latest
 * day's first such check wait in `pending`, and join `settled` when the check is replaced by a pass or the day is over.
 */
export type Summary = {
  results: Results;
  settled: Learner;
  pending: Entry[];
  /** The latest day of a verdict in `settled` that another could replace. */
  replaceableUntil: Day;
  /** The hash of the shifts that `settled` was computed with. */
  shiftsHash: string;
};

/** What a summary depends on besides the log and the formulas. */
export type Terms = HashedShifts & { timeZone: string | null };

export function emptySummary({ shifts, hash }: Terms): Summary {
  return {
    results: addResults([]),
    settled: replay([], shifts),
    pending: [],
    replaceableUntil: Number.NEGATIVE_INFINITY,
    shiftsHash: hash,
  };
}

export function recalibrated(summary: Summary, { shifts, hash }: Terms): Summary {
  if (summary.shiftsHash === hash) return summary;
  return { ...summary, settled: withShifts(summary.settled, shifts), shiftsHash: hash };
}

/** Whether adding these rows gives the same as starting again. It may not if a verdict is dated in the past. */
export function canAdd({ replaceableUntil }: Summary, rows: LogRow[], { timeZone }: Terms): boolean {
  const dayOf = calendar(timeZone);
  return rows.every(({ kind, createdAt }) => kind !== "verdict" || dayOf(createdAt) > replaceableUntil);
}

export function addRows(before: Summary, rows: LogRow[], { shifts, timeZone }: Terms): Summary {
  const dayOf = calendar(timeZone);
  const added = rows.map((row): Entry => {
    const { kind, itemId, domain, topic, difficulty, outcome, guess, aid, attemptId } = row;
    const partly = row.selfMark?.rating === "partly";
    return {
      kind,
      itemId,
      domain,
      topic,
      difficulty,
      outcome,
      guess,
      aid,
      attemptId,
      partly,
      day: dayOf(row.createdAt),
    };
  });
  const latest = added.at(-1);
  if (!latest) return before;
  const entries = keepDecidingVerdicts([...before.pending, ...added], new Set(before.settled.passed));
  const open = entries.findIndex((entry) => isReplaceable(entry) && entry.day >= latest.day);
  const settling = open < 0 ? entries : entries.slice(0, open);
  return {
    results: addResults(rows, before.results),
    settled: settling.length > 0 ? replay(settling, shifts, before.settled) : before.settled,
    pending: entries.slice(settling.length),
    replaceableUntil: settling
      .filter(isReplaceable)
      .reduce((last, { day }) => Math.max(last, day), before.replaceableUntil),
    shiftsHash: before.shiftsHash,
  };
}

export function learnerOf({ settled, pending }: Summary, { shifts }: Terms): Learner {
  return pending.length > 0 ? replay(pending, shifts, settled) : settled;
}
