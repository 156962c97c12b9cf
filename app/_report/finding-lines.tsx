import type { ReactElement, ReactNode } from "react";
import { Shape } from "@/app/_ui/shape";
import { TextWithCode } from "@/app/_ui/text-with-code";
import { groupBy } from "@/lib/base/group-by";
import { FINDING_TITLES, type Finding, type Moment } from "@/lib/engine/findings/finding";
import { momentHref } from "./moment";
import { formatElapsed } from "./timeline";
import type { ShownTask } from "./withhold";

/** `page` is the report's address, where these lines are on another page. */
type Props = { tasks: ShownTask[]; startedAt: number; page?: string };
type Placed = Finding & { task: ShownTask };

function findingsIn(tasks: ShownTask[]): Placed[] {
  return tasks.flatMap((task) => task.findings?.findings.map((finding) => ({ ...finding, task })) ?? []);
}

function MomentLink({
  task,
  moment,
  page = "",
  children,
}: Pick<Props, "page"> & { task: ShownTask; moment: Moment; children: string }): ReactNode {
  if (task.withheld) return children;
  return (
    <a
      href={page + momentHref({ position: task.item.position, frame: moment.snapshotId })}
      title="Open the replay at this moment"
      className="link whitespace-nowrap tabular-nums"
    >
      {children}
    </a>
  );
}

/** The findings of one step share a line, because one force push is often two kinds of harm. Unrepaired harm is first. */
export function harmfulSteps(tasks: ShownTask[]): Placed[][] {
  const harm = findingsIn(tasks).filter(({ good }) => !good);
  const steps = groupBy(harm, ({ snapshotId, repaired }) => `${snapshotId} ${repaired?.snapshotId}`);
  return [...steps.values()].sort(([a], [b]) => Number(Boolean(a?.repaired)) - Number(Boolean(b?.repaired)));
}

/** `numbered` says which task it was in, and `explained` adds what happened. */
export function HarmLine({
  step,
  startedAt,
  page,
  numbered,
  explained,
}: Omit<Props, "tasks"> & { step: Placed[]; numbered?: boolean; explained?: boolean }): ReactNode {
  const [first] = step;
  if (!first) return null;
  const { task, repaired } = first;
  const when = (moment: Moment): ReactElement => (
    <MomentLink task={task} moment={moment} page={page}>
      {formatElapsed(moment.time - startedAt)}
    </MomentLink>
  );
  const titles = [...new Set(step.map(({ kind }) => FINDING_TITLES[kind]))];
  return (
    <li className="flex gap-1.5">
      <Shape name="warning" className="mt-0.5 size-3.5 text-bad" />
      <div className="min-w-0 wrap-anywhere">
        <p>
          <strong className="font-semibold">
            {numbered && `Task ${task.item.position}: `}
            {titles.map((title, at) => (at === 0 ? title : title.toLowerCase())).join(", ")}
          </strong>
          {" at "}
          {when(first)}
          {repaired ? (
            <>
              {repaired.byRewind ? ", rewound at\u00a0" : ", repaired at\u00a0"}
              {when(repaired)}
            </>
          ) : (
            <span className="font-medium text-bad">, not repaired</span>
          )}
        </p>
        {explained && !task.withheld && (
          <p className="line-clamp-2 text-muted">
            <TextWithCode>{step.at(-1)?.text ?? ""}</TextWithCode>
          </p>
        )}
      </div>
    </li>
  );
}

/** One line for each kind of good habit, with a link to where each task first shows it. */
export function HabitLines({ tasks, page }: Omit<Props, "startedAt">): ReactElement[] {
  const habits = findingsIn(tasks).filter(({ good }) => good);
  return [...groupBy(habits, ({ kind }) => FINDING_TITLES[kind])].map(([title, all]) => (
    <li key={title} className="flex gap-1.5">
      <Shape name="tick" className="mt-0.5 size-3.5 text-good" />
      <p className="min-w-0">
        {`${title} in `}
        {all
          .filter((finding) => finding === all.find(({ task }) => task === finding.task))
          .map((finding, at) => (
            <span key={finding.task.item.position}>
              {at > 0 && ", "}
              <MomentLink task={finding.task} moment={finding} page={page}>
                {`task ${finding.task.item.position}`}
              </MomentLink>
            </span>
          ))}
      </p>
    </li>
  ));
}
