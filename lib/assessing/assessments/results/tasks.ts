import type { Db } from "../../../../db/client";
import type { Definition } from "../../../engine/content/scenario";
import { isGuard, weightOf } from "../../../engine/grading/score";
import type { Grade } from "../../../engine/grading/verdict";
import { type AttemptFindings, loadFindings } from "../../../learning/attempts/findings";
import { type Unseen, unseenGoals } from "../../../learning/attempts/unseen-goals";
import { loadVariant } from "../../../learning/attempts/variants";
import { UNGRADABLE } from "../../sittings/grade-item";
import type { SittingItem } from "../../sittings/sittings";
import { type Activity, loadActivity, maskActivity } from "./activity";
import { loadFindingsByItem } from "./evidence";
import type { Result, ResultItem } from "./results";

/** `met` is undefined if the goal was not checked. `message` says what was true at the end. */
export type TaskGoal = {
  id: string;
  text: string;
  guard: boolean;
  weight: number;
  met?: boolean;
  message?: string;
  unseen?: Unseen;
};

/** The taker's closing note, and what their seed `drawn`. That is the answer, so a reader may be given only the note. */
export type TaskIncident = { note: string; drawn?: { base: string; fault: string; cause: string } };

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
  incident?: TaskIncident;
  activity: Activity;
  findings: AttemptFindings | undefined;
};

/** Work that could not be read fails every goal for one reason. That does not show that a guard was broken. */
function sharedFailure(grade: Grade | undefined): string | undefined {
  const message = grade?.goals[0]?.message;
  return grade?.tooLarge || message?.startsWith(UNGRADABLE) ? message : undefined;
}

function goalsOf({ goals }: Definition, grade: Grade | undefined, unseen: Map<string, Unseen>): TaskGoal[] {
  return goals.map((goal) => {
    const { met, message } = grade?.goals.find((result) => result.id === goal.id) ?? {};
    const { id, text } = goal;
    return { id, text, guard: isGuard(goal), weight: weightOf(goal), met, message, unseen: unseen.get(id) };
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
  const tasks = scenarios.map(async ({ attempt, position, draft, result: grade }): Promise<Task[]> => {
    const [{ definition }, activity, unseen] = await Promise.all([
      loadVariant(db, attempt.variantId),
      loadActivity(db, attempt),
      unseenGoals(db, attempt),
    ]);
    const unchecked = sharedFailure(grade);
    const found = allFindings.get(attempt.id);
    const masked = <T extends { text: string }>(each: T): T => ({ ...each, text: mask(each.text) });
    const task = {
      title: definition.title,
      story: definition.story,
      ownTools: Boolean(definition.ownTools && result.assignment.sitting?.terms.ownTools),
      goals: goalsOf(definition, unchecked ? undefined : grade, unseen).map((goal) => ({
        ...goal,
        message: goal.message && mask(goal.message),
      })),
      unchecked: unchecked && mask(unchecked),
      incident: definition.incident && { note: mask(draft.text), drawn: definition.incident.drawn },
      activity: maskActivity(activity, mask),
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
