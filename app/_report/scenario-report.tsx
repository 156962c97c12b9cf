import { type ReactElement, Suspense } from "react";
import { db, host } from "@/app/_server/context";
import { Spinner } from "@/app/_ui/feedback";
import { Markdown } from "@/app/_ui/markdown";
import type { Assignment } from "@/lib/assessing/assessments/assignments";
import { graphsBeforeAndAfter } from "@/lib/assessing/assessments/hiring/replay";
import type { TaskGoal } from "@/lib/assessing/assessments/results/tasks";
import { caveatsOf, TRUSTED_NOTE } from "@/lib/engine/findings/finding";
import { GoalList } from "./goal-list";
import { sideOf } from "./graph-change";
import { IncidentReport } from "./incident-report";
import { StepList } from "./step-list";
import { StillGraph } from "./still-graph";
import type { ReportViewer } from "./viewer";
import type { ShownTask } from "./withhold";

/** `goals` are those for which the summary had no room. */
type Props = { viewer: ReportViewer; assignment: Assignment; task: ShownTask; goals: TaskGoal[] };

async function Graphs({ viewer, assignment, task }: Props): Promise<ReactElement> {
  const { userId: viewerId, blind } = viewer;
  const item = { assignment, viewerId, blind, position: task.item.position, host: await host() };
  const [before, after] = await graphsBeforeAndAfter(db(), { ...item, frame: task.activity.lastFrame }).catch(() => []);
  if (!before || !after) return <p className="text-muted">The graphs could not be drawn. Reload to try again.</p>;
  return (
    <>
      <StillGraph title="Before" side={sideOf(before, after)} marker={{ sign: "−", meaning: "gone afterwards" }} />
      <StillGraph title="After" side={sideOf(after, before)} marker={{ sign: "+", meaning: "new" }} />
    </>
  );
}

export function ScenarioReport(props: Props): ReactElement {
  const { assignment, task, goals } = props;
  const { story, activity, findings, incident } = task;
  if (task.withheld) return <p className="text-muted">The work on it is not shown here, to protect its answer.</p>;
  const caveats = [
    ...(activity.pruned ? ["Some early steps are no longer kept."] : []),
    ...(activity.failed === null ? ["Exit statuses were not recorded, so failed commands are not marked."] : []),
    ...(findings ? caveatsOf(findings) : []),
    ...(incident && findings && !findings.tamperable ? [TRUSTED_NOTE] : []),
  ];
  return (
    <>
      <details className="text-[13px] print:hidden">
        <summary className="text-muted">The task, as they were given it</summary>
        <Markdown className="mt-2 max-w-3xl">{story}</Markdown>
      </details>
      {incident && <IncidentReport {...incident} />}
      <GoalList goals={goals} />
      {activity.lastFrame === undefined ? (
        <p className="text-muted">They ran no command and pushed nothing.</p>
      ) : (
        <div className="grid grid-cols-1 gap-x-5 gap-y-4 sm:grid-cols-2 lg:grid-cols-[5fr_4fr_4fr] print:grid-cols-2!">
          <div className="grid min-w-0 grid-cols-1 content-start gap-1 sm:max-lg:col-span-2 print:col-span-2">
            <h4 className="eyebrow">What they ran</h4>
            <StepList task={task} startedAt={assignment.sitting?.startedAt.getTime() ?? 0} />
            {caveats.map((caveat) => (
              <p key={caveat} className="text-xs text-muted">
                {caveat}
              </p>
            ))}
          </div>
          <Suspense
            fallback={
              <p className="flex items-center gap-2 self-start text-muted">
                <Spinner /> Reading the repository…
              </p>
            }
          >
            <Graphs {...props} />
          </Suspense>
        </div>
      )}
    </>
  );
}
