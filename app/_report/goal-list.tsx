import type { ReactElement, ReactNode } from "react";
import { Lead } from "@/app/_ui/markdown";
import { Shape, type ShapeName } from "@/app/_ui/shape";
import { TextWithCode } from "@/app/_ui/text-with-code";
import { UnseenMark } from "@/app/_workbench/unseen-mark";
import type { TaskGoal } from "@/lib/assessing/assessments/results/tasks";

function standingOf({ guard, met }: TaskGoal): { shape: ShapeName; colour: string; label: string } {
  if (met === undefined) return { shape: "dashes", colour: "text-muted", label: "Not checked" };
  if (guard && met) return { shape: "shield", colour: "text-muted", label: "Constraint kept" };
  if (guard) return { shape: "warning", colour: "text-bad", label: "Constraint broken" };
  return met
    ? { shape: "tick", colour: "text-good", label: "Goal met" }
    : { shape: "cross", colour: "text-bad", label: "Goal missed" };
}

function GoalIcon({ goal }: { goal: TaskGoal }): ReactElement {
  const { shape, colour, label } = standingOf(goal);
  return (
    <span role="img" aria-label={label} title={label} className="flex h-[1lh] shrink-0 items-center">
      <Shape name={shape} className={`size-3.5 ${colour}`} />
    </span>
  );
}

function aimsFirst(goals: TaskGoal[]): TaskGoal[] {
  return goals.toSorted((a, b) => Number(a.guard) - Number(b.guard));
}

/** A task's goals without their words. */
export function GoalIcons({ goals }: { goals: TaskGoal[] }): ReactElement {
  return (
    <span className="inline-flex flex-wrap gap-x-0.5">
      {aimsFirst(goals).map((goal) => (
        <GoalIcon key={goal.id} goal={goal} />
      ))}
    </span>
  );
}

/** Only a goal that is not met has its message, because that of a met one says the goal again. */
export function GoalList({ goals }: { goals: TaskGoal[] }): ReactNode {
  if (goals.length === 0) return null;
  return (
    <ul aria-label="Goals" className="grid grid-cols-1 text-xs leading-[18px] plain-code">
      {aimsFirst(goals).map((goal) => (
        <li key={goal.id} className="flex gap-1.5">
          <GoalIcon goal={goal} />
          <div className="min-w-0 wrap-anywhere">
            <p className={goal.met ? "text-muted" : ""}>
              <Lead>{goal.text}</Lead>
              <UnseenMark unseen={goal.unseen} whose="Their" />
            </p>
            {goal.met === false && goal.message && (
              <p className="text-bad">
                <TextWithCode>{goal.message}</TextWithCode>
              </p>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
