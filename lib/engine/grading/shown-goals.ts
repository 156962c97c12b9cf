import type { Definition } from "../content/scenario";
import type { Goal } from "../content/scenario-parts";
import { hasHappened } from "../hosting/layout";
import type { Snapshot } from "../sandbox/snapshot";
import type { GoalResult, Grade } from "./verdict";

// Which of a scenario's goals a learner may know of. Whatever sends goals or their results to a learner goes through this.

/**
 * Hidden goals are `omitted` in a sitting, and in practice `merged` into one line until they are `shown`. A goal that
 * waits for an event is left out until that has happened in the `snapshot`.
 */
export type Disclosure = { hidden: "omitted" | "merged" | "shown"; snapshot: Snapshot };

export type ShownGoal = Pick<Goal, "id" | "role" | "text" | "topic" | "after">;

type WithGoals = Pick<Definition, "goals">;

/** No author's goal can have this id. */
export const MERGED_GOAL = {
  id: "(cause)",
  role: "aim",
  text: "The cause is found and repaired.",
} as const satisfies ShownGoal;

export const FURTHER_GOALS =
  "The ticket implies further goals, which are graded too. They are not listed, because they would give the cause away.";

export function hasHiddenGoals({ goals }: WithGoals): boolean {
  return goals.some(({ hidden }) => hidden);
}

export function hasStagedGoals({ goals }: WithGoals): boolean {
  return goals.some(({ after }) => after);
}

/** Whether the goal waits for an event that has not happened in this snapshot. */
export function awaitsEvent({ after }: Pick<Goal, "after">, snapshot: Snapshot): boolean {
  return after !== undefined && !hasHappened(snapshot, after);
}

function isListed(goal: Goal, { hidden, snapshot }: Disclosure): boolean {
  return (!goal.hidden || hidden === "shown") && !awaitsEvent(goal, snapshot);
}

export function shownGoals(definition: WithGoals, disclosure: Disclosure): ShownGoal[] {
  const listed = definition.goals
    .filter((goal) => isListed(goal, disclosure))
    .map(({ id, role, text, topic, after }) => ({ id, role, text, topic, after }));
  return disclosure.hidden === "merged" && hasHiddenGoals(definition) ? [MERGED_GOAL, ...listed] : listed;
}

function mergedResult({ goals }: WithGoals, results: GoalResult[]): GoalResult {
  const met = goals.every(({ id, hidden }) => !hidden || results.some((result) => result.id === id && result.met));
  const message = met ? "It is as the ticket asks." : "It is not yet as the ticket asks.";
  return { id: MERGED_GOAL.id, role: MERGED_GOAL.role, met, message };
}

/** The results of the shown goals. If any goal is not listed there is no score, because that would tell its weight. */
export function shownGrade(definition: WithGoals, grade: Grade, disclosure: Disclosure): Grade {
  if (grade.verdict === "error" || definition.goals.every((goal) => isListed(goal, disclosure))) return grade;
  const { score: _score, ...rest } = grade;
  const goals = shownGoals(definition, disclosure).flatMap(({ id }) =>
    id === MERGED_GOAL.id ? mergedResult(definition, grade.goals) : grade.goals.filter((result) => result.id === id),
  );
  return { ...rest, goals };
}

/** How many goals events have added. A page whose count differs from its view's asks for its goals again. */
export function stageOf(definition: WithGoals, snapshot: Snapshot, { sitting }: { sitting: boolean }): number {
  return shownGoals(definition, { snapshot, hidden: sitting ? "omitted" : "shown" }).filter(({ after }) => after)
    .length;
}
