import type { ReactElement } from "react";
import { HarmLine, harmfulSteps } from "@/app/_report/finding-lines";
import { GoalIcons, GoalList } from "@/app/_report/goal-list";
import { DrawnLine, IncidentReport } from "@/app/_report/incident-report";
import { ItemPoints, PointsChange } from "@/app/_report/item-points";
import { StepList } from "@/app/_report/step-list";
import { describeActivity } from "@/app/_report/wording";
import { formatDuration } from "@/app/_ui/dates";
import type { Task } from "@/lib/assessing/assessments/results/tasks";

/** `page` is the address of the person's report. With `open`, their commands are shown from the start. */
type Props = { task: Task; startedAt: number; page: string; open: boolean };

export function TaskCell({ task, open, ...links }: Props): ReactElement {
  const { item, goals, activity, incident } = task;
  const harm = harmfulSteps([task]);
  return (
    <div className="grid grid-cols-1 gap-1 text-xs leading-[18px]">
      <div className="flex flex-wrap items-center gap-x-2">
        <ItemPoints item={item} />
        <GoalIcons goals={goals} />
        <span className="text-muted">{formatDuration(item.seconds)}</span>
      </div>
      <PointsChange item={item} />
      {incident?.drawn && <DrawnLine {...incident.drawn} />}
      <GoalList
        goals={goals.flatMap((goal) => (goal.met === false && goal.text ? { ...goal, message: undefined } : []))}
      />
      {harm.length > 0 && (
        <ul aria-label="Findings">
          {[...harm.entries()].map(([at, step]) => (
            <HarmLine key={at} step={step} {...links} />
          ))}
        </ul>
      )}
      {incident?.drawn && (
        <details>
          <summary className="text-muted hover:text-ink">
            {incident.note.trim() ? "Note and true cause" : "No note · true cause"}
          </summary>
          <div className="mt-1">
            <IncidentReport {...incident} />
          </div>
        </details>
      )}
      {activity.steps.length > 0 ? (
        <details open={open}>
          <summary className="text-muted hover:text-ink">{describeActivity(activity)}</summary>
          <StepList task={task} {...links} brief />
        </details>
      ) : (
        <p className="text-muted">{describeActivity(activity)}</p>
      )}
    </div>
  );
}
