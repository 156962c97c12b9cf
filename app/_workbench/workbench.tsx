"use client";

import { type ReactElement, useEffect, useEffectEvent, useState } from "react";
import { isGuard } from "@/lib/engine/grading/score";
import { StarterContext } from "./another-variant";
import { Bench } from "./bench";
import { Brief, type BriefContent, type Tab } from "./brief";
import { Controls } from "./controls";
import { Goals } from "./goals";
import { SessionContext } from "./session-context";
import type { ShownVerdict } from "./session-state";
import { StartOver } from "./start-over";
import { type AttemptSocket, useAttemptSocket } from "./use-attempt-socket";
import { useBegin } from "./use-begin";
import { useSession } from "./use-session";

type Props = {
  scenario: { id: string; varies: boolean; search: boolean; incident?: boolean };
  attemptId: string | undefined;
  visitor: boolean;
  brief: BriefContent;
  verdict: ShownVerdict | undefined;
  stage?: number;
  showsHiddenGoals?: boolean;
  takesPushes: boolean;
  nextPath: string;
};

export function Workbench(props: Props): ReactElement {
  const socket = useAttemptSocket({ ...props, scenarioId: props.scenario.id });
  return <Attempt key={socket.path} {...props} {...socket} />;
}

function Attempt(props: Props & AttemptSocket): ReactElement {
  const { scenario, attemptId, visitor, brief, nextPath } = props;
  const starter = useBegin(scenario.id, attemptId, visitor);
  const session = useSession(props);
  const [tab, setTab] = useState<Tab>("Task");
  const graded = brief.goals.length > 0;

  const met = session.view?.met;
  const harmed = met && !session.view?.operation && brief.goals.some((goal) => isGuard(goal) && !met.includes(goal.id));

  function check(): void {
    if (!graded) return;
    setTab("Task");
    session.check();
  }
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.defaultPrevented) check();
  });
  useEffect(() => {
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);

  return (
    <StarterContext value={starter}>
      <Bench
        attemptId={attemptId}
        session={session}
        starter={starter}
        tools={<StartOver starter={starter} varies={scenario.varies} incident={scenario.incident} />}
        footer={
          graded && (
            <Controls
              session={session}
              goals={brief.goals.length}
              incident={scenario.incident}
              nextPath={nextPath}
              onCheck={check}
              onDebrief={() => setTab("Debrief")}
            />
          )
        }
      >
        <SessionContext value={session}>
          <Brief content={brief} tab={tab} onTab={setTab}>
            <Goals goals={brief.goals} verdict={session.verdict} met={session.view?.met} search={scenario.search} />
            {harmed && (
              <p className="-mt-2 text-xs text-muted">
                Something under Keep is broken.{" "}
                <button type="button" className="link" onClick={() => setTab("Hints")}>
                  Get a hint
                </button>{" "}
                to find the command that did it, and rewind.
              </p>
            )}
          </Brief>
        </SessionContext>
      </Bench>
    </StarterContext>
  );
}
