import type { Definition } from "../content/scenario";
import type { Goal } from "../content/scenario-parts";
import type { GoalResult, Grade } from "./verdict";

// Partial credit. `passed` does not depend on any of this: it needs every goal.

/** Only a variant that an earlier release stored can have a goal with no role. */
export function isGuard({ role }: Pick<Goal, "role">): boolean {
  return role === "guard";
}

/** An aim's share of its scenario is its weight over the sum of them all. A guard has none. */
export function weightOf(goal: Pick<Goal, "role" | "weight">): number {
  return isGuard(goal) ? 0 : (goal.weight ?? 1);
}

export function resultOf(goal: Goal, { met, message }: Pick<GoalResult, "met" | "message">): GoalResult {
  return { id: goal.id, role: isGuard(goal) ? "guard" : "aim", weight: weightOf(goal), met, message };
}

/** The weighted share of the aims that are met, or 0 if a guard is broken. */
export function scoreOfGoals(goals: GoalResult[]): number {
  if (goals.every(({ met }) => met)) return 1;
  if (goals.some((goal) => isGuard(goal) && !goal.met)) return 0;
  const sum = (some: GoalResult[]): number => some.reduce((total, goal) => total + weightOf(goal), 0);
  return sum(goals.filter(({ met }) => met)) / sum(goals);
}

/** Whether a grade failed although every goal in it is met. The rest wait for an event, so they were left out. */
export function awaitsStage({ verdict, goals }: Grade): boolean {
  return verdict === "failed" && goals.every(({ met }) => met);
}

export const NEXT_STAGE = "The goals so far are met, but the incident has a further stage.";

/** At the start every guard must hold, and every aim be missed. These goals are the other way round. */
export function misplacedAtStart({ goals }: Grade): GoalResult[] {
  return goals.filter((goal) => goal.met !== isGuard(goal));
}

export function lacksRoles({ goals }: Definition): boolean {
  return goals.some(({ role }) => role === undefined);
}

/** A goal whose author gave it no role is a guard if it holds at the start, and otherwise an aim. */
export function withRoles(definition: Definition, atStart: GoalResult[]): Definition {
  const holds = (goal: Goal): boolean => atStart.some(({ id, met }) => id === goal.id && met);
  const goals = definition.goals.map((goal) => ({ ...goal, role: goal.role ?? (holds(goal) ? "guard" : "aim") }));
  return { ...definition, goals };
}

/** A failure of every goal for one reason, for work whose goals could not be checked one by one. */
export function failAll({ goals }: Definition, message: string): Grade {
  return { verdict: "failed", score: 0, goals: goals.map((goal) => resultOf(goal, { met: false, message })) };
}
