import type { SelfMark } from "../../engine/questions/self-marking";
import { isDecided } from "./log";
import type { LogRow } from "./log-reader";

/** Shared between requests, so nothing may change it. */
export type Results = {
  /** Whether the latest answer was right. For an open question, whether they ticked enough of its points. */
  questions: Map<string, boolean>;
  /** The questions whose latest result is the learner's own mark. */
  selfMarks: Map<string, SelfMark>;
  /** Scenarios that they have ever passed. */
  passed: Set<string>;
  /** The latest few results, newest first. */
  recent: LogRow[];
};

const RECENT = 5;

export function addResults(rows: LogRow[], before?: Results): Results {
  const questions = new Map(before?.questions);
  const selfMarks = new Map(before?.selfMarks);
  const passed = new Set(before?.passed);
  const decided = rows.filter(({ outcome }) => isDecided(outcome));
  for (const { kind, itemId, outcome, selfMark } of rows) {
    if (outcome === "unknown") questions.delete(itemId);
    if (!isDecided(outcome)) continue;
    if (selfMark) selfMarks.set(itemId, selfMark);
    else if (kind === "answer") selfMarks.delete(itemId);
    if (kind !== "verdict") questions.set(itemId, outcome === "right");
    else if (outcome === "right") passed.add(itemId);
  }
  return {
    questions,
    selfMarks,
    passed,
    recent: [...decided.slice(-RECENT).reverse(), ...(before?.recent ?? [])].slice(0, RECENT),
  };
}
