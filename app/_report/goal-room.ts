import type { Task, TaskGoal } from "@/lib/assessing/assessments/results/tasks";

export type GoalFilter = (goal: TaskGoal) => boolean;

/** What one screen has room for. A task's heading takes two of the lines. */
const ROOM = { lines: 23, lineLength: 100, markLength: 20 };

/** The most complete first. */
const FILTERS: GoalFilter[] = [() => true, ({ met }) => met === false, ({ guard, met }) => guard && met === false];

function linesOf(text = "", more = 0): number {
  return Math.ceil((text.replaceAll("`", "").length + more) / ROOM.lineLength);
}

/** Which goals the summary has room to write out. The detail has the others, so each goal is said once. */
export function goalsInSummary(tasks: Task[]): GoalFilter {
  function fits(filter: GoalFilter): boolean {
    const lines = tasks.flatMap(({ goals, item }) => [
      2,
      item.adjusted ? 1 + linesOf(item.adjusted.reason) : 0,
      ...goals
        .filter(filter)
        .map(
          ({ text, met, message, unseen }) =>
            linesOf(text, unseen ? ROOM.markLength : 0) + (met ? 0 : linesOf(message)),
        ),
    ]);
    return lines.reduce((sum, each) => sum + each, 0) <= ROOM.lines;
  }
  return FILTERS.find(fits) ?? (() => false);
}
