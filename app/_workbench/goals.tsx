"use client";

import { Fragment, type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { StatusIcon } from "@/app/_ui/indicators";
import { TextWithCode } from "@/app/_ui/text-with-code";
import type { Goal } from "@/lib/engine/content/scenario-parts";
import { isGuard } from "@/lib/engine/grading/score";
import type { GoalResult } from "@/lib/engine/grading/verdict";
import { AddedMark } from "./added-mark";
import { groupGoals } from "./goal-groups";
import type { ShownVerdict } from "./session-state";

/** An event `added` it. The `note` is always shown, and the `lesson` after a miss. */
export type GoalText = Pick<Goal, "id" | "role"> & {
  text: ReactNode;
  added?: boolean;
  note?: ReactNode;
  lesson?: ReactNode;
};

type Props = { goals: GoalText[]; verdict: ShownVerdict | undefined; met: string[] | undefined; search: boolean };

type Standing = { result: GoalResult | undefined; ticked: boolean | undefined };

function AimIcon({ result, ticked }: Standing): ReactElement {
  if (result?.met ?? ticked) return <StatusIcon status="right" label="Met" />;
  if (result) return <StatusIcon status="wrong" label="Not met" />;
  return <StatusIcon status="untried" label={ticked === undefined ? "Not checked" : "Not met yet"} />;
}

/** A guard that holds is not progress, so it gets no tick. */
function GuardIcon({ result, ticked }: Standing): ReactElement {
  const holds = result?.met ?? ticked;
  if (holds === false) return <StatusIcon status="broken" label="Broken" />;
  return <StatusIcon status="kept" label={holds ? "Kept" : "Not checked"} />;
}

function GoalRow({ goal, ...standing }: Standing & { goal: GoalText }): ReactElement {
  const { result } = standing;
  const guard = isGuard(goal);
  return (
    <li className="flex gap-2">
      {guard ? <GuardIcon {...standing} /> : <AimIcon {...standing} />}
      <div className="grid min-w-0 gap-1">
        <p>
          {goal.added && <AddedMark />}
          {goal.text}
        </p>
        {result && !(guard && result.met) && (
          <p className={`text-xs leading-normal ${result.met ? "text-muted" : "text-bad"}`}>
            <TextWithCode>{result.message}</TextWithCode>
          </p>
        )}
        {goal.note}
        {result?.met === false && goal.lesson}
      </div>
    </li>
  );
}

/** Goals are ticked as they are met. Pressing Check adds a message to each goal, which stays until the next command. */
export function Goals({ goals, verdict, met, search }: Props): ReactElement {
  const section = useRef<HTMLElement>(null);
  const first = useRef(verdict?.grade);
  const grade = verdict?.grade;
  useEffect(() => {
    if (grade !== first.current) section.current?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }, [grade]);

  const shown = verdict?.stale && met ? undefined : grade;
  return (
    <section ref={section} className="grid scroll-my-3 grid-cols-1 gap-2">
      {groupGoals(goals).map(({ title, goals: group }) => (
        <Fragment key={title}>
          <h2 className="eyebrow not-first:mt-3">{title}</h2>
          <ul aria-label={title} className="grid grid-cols-1 gap-2.5 text-[13.5px] leading-normal">
            {group.map((goal) => (
              <GoalRow
                key={goal.id}
                goal={goal}
                result={shown?.goals.find(({ id }) => id === goal.id)}
                ticked={met?.includes(goal.id)}
              />
            ))}
          </ul>
        </Fragment>
      ))}
      {search && (
        <p className="text-xs text-muted">
          In this task you must find something. So goals update only when you press Check, and the graph hides lost
          commits.
        </p>
      )}
    </section>
  );
}
