import { ArrowRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { Spinner } from "@/app/_ui/feedback";
import { count } from "@/lib/base/wording";
import { awaitsStage, isGuard, NEXT_STAGE } from "@/lib/engine/grading/score";
import type { GoalResult } from "@/lib/engine/grading/verdict";
import { AnotherVariant } from "./another-variant";
import type { ShownVerdict } from "./session-state";
import type { Session } from "./use-session";

const LINE = "mb-3 rounded-md px-3 py-2";

/** Only aims are counted, because guards hold before any work is done. */
function tallyOf(goals: GoalResult[]): string {
  const aims = goals.filter((goal) => !isGuard(goal));
  const tally = `${aims.filter(({ met }) => met).length} of ${count(aims.length, "goal")} met`;
  return goals.some((goal) => isGuard(goal) && !goal.met)
    ? `${tally}, and something under Keep is broken.`
    : `${tally}.`;
}

function VerdictLine({ grade, stale }: ShownVerdict): ReactElement {
  const { verdict, goals, error } = grade;
  const [tone, title, detail] = {
    passed: ["bg-good/10 text-good", "Passed.", goals.length > 1 ? "Every goal is met." : "The goal is met."],
    failed: ["bg-bad/10 text-bad", "Not yet.", awaitsStage(grade) ? NEXT_STAGE : tallyOf(goals)],
    error: ["bg-warn/10 text-warn", "Could not be graded.", `${error} This does not count against you.`],
  }[verdict];
  return (
    <p className={`${LINE} ${stale ? "bg-sunken text-muted" : tone}`}>
      <strong>{title}</strong> {detail} {stale && "You have run commands since."}
    </p>
  );
}

function VerdictStatus({ session: { verdict, view }, goals }: { session: Session; goals: number }): ReactNode {
  const unrecorded = !verdict || (verdict.stale && verdict.grade.verdict !== "passed");
  if (unrecorded && view?.met?.length === goals)
    return <p className={`${LINE} bg-accent/10 text-accent`}>That looks complete. Check to record it.</p>;
  return verdict && !(unrecorded && view?.met) && <VerdictLine {...verdict} />;
}

type AfterPassProps = { incident?: boolean; nextPath: string; onDebrief: () => void };

/** An incident is worth doing again, because another variant can have another cause. */
function AfterPass({ incident, nextPath, onDebrief }: AfterPassProps): ReactElement {
  const next = (className: string): ReactElement => (
    <Link href={nextPath} className={className}>
      {nextPath === "/plan" ? "Back to your plan" : "Next scenario"} <ArrowRight size={15} aria-hidden />
    </Link>
  );
  return (
    <div className="flex flex-wrap gap-2">
      {incident ? <AnotherVariant className="flex-1" /> : next("button primary flex-1")}
      <button type="button" className="button" onClick={onDebrief}>
        Debrief
      </button>
      {incident && next("link flex w-full items-center justify-center gap-1 py-0.5 text-[13px]")}
    </div>
  );
}

type Props = AfterPassProps & { session: Session; goals: number; onCheck: () => void };

export function Controls({ session, goals, onCheck, ...afterPass }: Props): ReactElement {
  const { verdict, checking, status } = session;
  return (
    <>
      <div role="status" aria-label="Verdict">
        <VerdictStatus session={session} goals={goals} />
      </div>
      {verdict?.grade.verdict === "passed" && !verdict.stale ? (
        <AfterPass {...afterPass} />
      ) : (
        <button
          type="button"
          className="button primary w-full"
          disabled={status !== "live"}
          onClick={onCheck}
          aria-keyshortcuts="Control+Enter"
        >
          {checking && <Spinner />} Check{" "}
          <kbd translate="no" aria-hidden className="ml-1 border-current/40 font-normal text-current max-lg:hidden">
            Ctrl+Enter
          </kbd>
        </button>
      )}
    </>
  );
}
