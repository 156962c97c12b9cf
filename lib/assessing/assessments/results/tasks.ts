import type { Db } from "../../../../db/client";
import type { Definition } from "../../../engine/content/scenario";
import { isGuard, weightOf } from "../../../engine/grading/score";
import type { Grade } from "../../../engine/grading/verdict";
import { type AttemptFindings, loadFindings } from "../../../learning/attempts/findings";
import { loadVariant } from "../../../learning/attempts/variants";
import { UNGRADABLE } from "../../sittings/grade-item";
import type { SittingItem } from "../../sittings/sittings";
import { type Activity, loadActivity } from "./activity";
import { loadFindingsByItem } from "./evidence";
import type { Result, ResultItem } from "./results";

/** `met` is undefined if the goal was not checked. `message` says what was true at the end. */
export type TaskGoal = { id: string; text: string; guard: boolean; weight: number; met?: boolean; message?: string };

/**
 * One person's work on one scenario. `unchecked` is why no goal could be checked. `findings` is undefined if they were
 * not worked out.
 */
export type Task = {
  item: ResultItem;
  title: string;
  story: string;
  ownTools: boolean;
  goals: TaskGoal[];
  unchecked?: string;
  activity: Activity;
  findings: AttemptFindings | undefined;
};

/** Work that could not be read fails every goal for one reason. That does not show that a guard was broken. */
function sharedFailure(grade: Grade | undefined): string | undefined {
  const message = grade?.goals[0]?.message;
  return grade?.tooLarge || message?.startsWith(UNGRADABLE) ? message : undefined;
}

function goalsOf({ goals }: Definition, grade: Grade | undefined): TaskGoal[] {
  return goals.map((goal) => {
    const { met, message } = grade?.goals.find(({ id }) => id === goal.id) ?? {};
    return { id: goal.id, text: goal.text, guard: isGuard(goal), weight: weightOf(goal), met, message };
  });
}

/** The scenarios among a result's `items`. `mask` is applied to all text that can quote the taker. */
export async function loadTasks(
  db: Db,
  { result, items, mask = String }: { result: Result; items: SittingItem[]; mask?: (text: string) => string },
): Promise<Task[]> {
  const scenarios = items.filter((item) => item.kind === "scenario");
  const allFindings = await loadFindings(
    db,
    scenarios.map(({ attempt }) => attempt.id),
  );
  const tasks = scenarios.map(async ({ attempt, position, result: grade }): Promise<Task[]> => {
    const [{ definition }, activity] = await Promise.all([
      loadVariant(db, attempt.variantId),
      loadActivity(db, attempt.id),
    ]);
    const unchecked = sharedFailure(grade);
    const found = allFindings.get(attempt.id);
    const masked = <T extends { text: string }>(each: T): T => ({ ...each, text: mask(each.text) });
    const task = {
      title: definition.title,
      story: definition.story,
      ownTools: Boolean(definition.ownTools && result.assignment.sitting?.terms.ownTools),
      goals: goalsOf(definition, unchecked ? undefined : grade).map((goal) => ({
        ...goal,
        message: goal.message && mask(goal.message),
      })),
      unchecked: unchecked && mask(unchecked),
      activity: { ...activity, steps: activity.steps.map(masked) },
      findings: found && { ...found, findings: found.findings.map(masked) },
    };
    return result.items.flatMap((item) => (item.position === position ? { ...task, item } : []));
  });
  return (await Promise.all(tasks)).flat();
}

/** The goals of the tasks that are part of the score. */
export function countedGoals(tasks: Task[]): TaskGoal[] {
  return tasks.flatMap(({ item, goals }) => (item.voided === undefined && !item.leftOut ? goals : []));
}

/** `unknown` counts the tasks whose findings were not worked out, and `known` the others. */
export type FindingCounts = { harmful: number; unrepaired: number; good: number; known: number; unknown: number };

export function countFindings(byTask: (AttemptFindings | undefined)[]): FindingCounts {
  const all = byTask.flatMap((task) => task?.findings ?? []);
  const harmful = all.filter(({ good }) => !good);
  const known = byTask.filter(Boolean).length;
  return {
    harmful: harmful.length,
    unrepaired: harmful.filter(({ repaired }) => !repaired).length,
    good: all.length - harmful.length,
    known,
    unknown: byTask.length - known,
  };
}

/** By assignment id. It reads no content, so it suits a long list. */
export async function loadFindingCounts(db: Db, results: Result[]): Promise<Map<string, FindingCounts>> {
  const findings = await loadFindingsByItem(db, results);
  return new Map([...findings].map(([id, byItem]) => [id, countFindings([...byItem.values()])]));
}
