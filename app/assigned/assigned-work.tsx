import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { db } from "@/app/_server/context";
import { ActionButton } from "@/app/_ui/action-button";
import { Section } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { type Assignment, ownAssignments } from "@/lib/assessing/assessments/assignments";
import { pageOwnWork } from "@/lib/assessing/assessments/own-work";
import { ownTasks, type Task } from "@/lib/assessing/assessments/practice-tasks";
import { loadResults } from "@/lib/assessing/assessments/results/results";
import { openTaskAction } from "./actions";
import { StatusBadge } from "./status-badge";

function Row({ title, from, children }: { title: string; from: string; children: ReactNode }): ReactElement {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-2.5">
      <span className="grid min-w-0 flex-1 basis-56 gap-0.5 wrap-anywhere">
        <span className="font-medium">{title}</span>
        <span className="text-xs text-muted">{from}</span>
      </span>
      <div className="flex items-center gap-3">{children}</div>
    </li>
  );
}

/** What the user can start or has yet to finish. */
async function openWork(userId: string): Promise<(Assignment | Task)[]> {
  const [assignments, tasks] = await Promise.all([ownAssignments(db(), userId), ownTasks(db(), userId)]);
  return [
    ...assignments.filter(({ status }) => status === "waiting").reverse(),
    ...tasks.filter(({ answered, total }) => answered < total),
  ];
}

type Props = { userId: string; only?: "open"; page?: unknown; empty?: ReactNode };

/** The user's assignments and practice tasks. If there are none, it shows `empty`, if that is given. */
export async function AssignedWork({ userId, only, page: asked, empty }: Props): Promise<ReactNode> {
  const page = only ? undefined : await pageOwnWork(db(), userId, asked);
  const work = page?.items ?? (await openWork(userId));
  const assignments = work.filter((each) => "assessment" in each);
  const tasks = work.filter((each) => "answered" in each);
  if (assignments.length + tasks.length === 0) return empty && <Section title="Assigned to you">{empty}</Section>;
  const results = await loadResults(db(), assignments);
  return (
    <Section title="Assigned to you">
      <ul className="card divide-y">
        {assignments.map((assignment) => (
          <Row
            key={assignment.id}
            title={assignment.assessment.spec.title}
            from={`${assignment.org.name} · up to ${assignment.assessment.spec.minutes + assignment.extraMinutes} minutes`}
          >
            <StatusBadge assignment={assignment} results={results} />
            <Link
              href={assignment.sitting ? `/sittings/${assignment.sitting.id}` : `/assigned/${assignment.id}`}
              prefetch={false}
              className={`button small ${assignment.status === "waiting" ? "primary" : ""}`}
            >
              {assignment.status === "graded" ? "Your result" : "Open"}
            </Link>
          </Row>
        ))}
        {tasks.map(({ id, title, orgName, answered, total }) => (
          <Row key={id} title={`Practice: ${title}`} from={`${orgName} · its managers see how many you get right`}>
            <span className="text-xs text-muted tabular-nums">{`${answered} of ${total} done`}</span>
            <ActionButton
              action={openTaskAction}
              fields={{ taskId: id }}
              className={`button small ${answered < total ? "primary" : ""}`}
            >
              {answered < total ? "Practise" : "See your answers"}
            </ActionButton>
          </Row>
        ))}
      </ul>
      {page && <Pager page={page} hrefOf={(number) => `/orgs?page=${number}`} />}
    </Section>
  );
}
