import type { ReactElement, ReactNode } from "react";
import { formatDuration } from "@/app/_ui/dates";
import { Stats } from "@/app/_ui/page-parts";
import type { Score } from "@/lib/assessing/sittings/score";
import { count, formatPoints } from "@/lib/base/wording";
import { percent } from "@/lib/learning/mastery/topic-mastery";

type Props = { score: Score; passMark?: number | null; seconds: number; allowed?: number; children?: ReactNode };

export function ScoreCard({ score, passMark, seconds, allowed, children }: Props): ReactElement {
  const stats: [string, string][] = [["Points", `${formatPoints(score.earned)} of ${formatPoints(score.possible)}`]];
  if (passMark) stats.push(["Pass mark", `${passMark}%`]);
  stats.push(["Time used", `${formatDuration(seconds)}${allowed ? ` of ${formatDuration(allowed)}` : ""}`]);
  return (
    <div className="card flex flex-wrap items-center gap-x-10 gap-y-4 p-5">
      <p role="status" className="flex items-baseline gap-3">
        <span className="text-4xl font-semibold tracking-tight tabular-nums">{percent(score.share)}</span>{" "}
        {score.passed !== undefined && (
          <span className={`text-lg font-semibold ${score.passed ? "text-good" : "text-bad"}`}>
            {score.passed ? "Passed" : "Not passed"}
          </span>
        )}
        {score.unscored > 0 && (
          <span className="font-medium text-warn">{`so far, with ${count(score.unscored, "answer")} to review`}</span>
        )}
      </p>
      <Stats stats={stats} />
      {children}
      {score.leftOut > 0 && (
        <p className="basis-full font-medium text-warn">
          {`This score leaves out ${count(score.leftOut, "item")} that could not be graded. The fault was ours, and the administrator has been told.`}
        </p>
      )}
    </div>
  );
}
