import { type Bank, type Item, ordinaryScenarios } from "../../engine/content/item";
import type { Scenario } from "../../engine/content/scenario";
import { DIFFICULTIES } from "../../engine/content/syllabus";
import type { Progress } from "../answers/progress";
import type { Mastery } from "../mastery/load";
import type { Plan } from "./plan";
import { reviewQueue } from "./review";
import type { Task } from "./tasks";

/** `rest` means that today's list is done. `ahead` is then the first lesson, questions or scenario of a later day. */
export type NextStep =
  | { kind: "placement" | "plan" }
  | { kind: "review"; due: number }
  | { kind: "unfinished"; scenario: Scenario }
  | { kind: "task"; task: Task; plan: Plan }
  | { kind: "rest"; ahead?: Task; plan: Plan };

/** `placed` is true if a placement test would add nothing. */
type Options = { mastery: Mastery; progress: Progress; placed: boolean; plan: Plan | undefined };

/** Easiest first, and in the order of the syllabus within a difficulty. */
export function suggestedOrder<T extends Item>(items: Map<string, T>): T[] {
  return [...items.values()].sort((a, b) => DIFFICULTIES.indexOf(a.difficulty) - DIFFICULTIES.indexOf(b.difficulty));
}

/** The one thing to do next, from the items that the learner can open. */
export function nextStep(bank: Bank, { mastery, progress, placed, plan }: Options): NextStep {
  if (plan) {
    if (!plan.begun && !placed) return { kind: "placement" };
    const [today, ...later] = plan.days;
    const task = today?.tasks.find(({ done }) => !done);
    if (task) return { kind: "task", task, plan };
    return { kind: "rest", plan, ahead: later.flatMap(({ tasks }) => tasks).find(({ kind }) => kind !== "review") };
  }
  const { questions, scenarios } = reviewQueue(bank, mastery);
  if (questions.length + scenarios.length > 0) return { kind: "review", due: questions.length + scenarios.length };
  const ordinary = ordinaryScenarios(bank);
  const [unfinished] = progress.started.flatMap((id) => (progress.passed.has(id) ? [] : (ordinary.get(id) ?? [])));
  return unfinished ? { kind: "unfinished", scenario: unfinished } : { kind: "plan" };
}
