import type { ReactElement, ReactNode } from "react";
import { LocalTime } from "@/app/_ui/local-time";
import { Badge } from "@/app/_ui/page-parts";
import type { ResultItem } from "@/lib/assessing/assessments/results/results";
import { formatPoints } from "@/lib/base/wording";

export function ItemPoints({ item: { voided, leftOut, score, points, adjusted } }: { item: ResultItem }): ReactElement {
  if (voided !== undefined) return <Badge tone="warn">Void</Badge>;
  if (leftOut) return <Badge tone="warn">Left out</Badge>;
  if (score === null) return <Badge tone="warn">To review</Badge>;
  const earned = `${formatPoints(score * points)} of ${formatPoints(points)}`;
  if (adjusted) return <Badge tone="warn">{`${earned}, changed`}</Badge>;
  return <Badge tone={score === 1 ? "good" : score === 0 ? "bad" : "warn"}>{earned}</Badge>;
}

/** A manager's change of the points, with its reason. `named` adds which item it is, for a list of several. */
export function PointsChange({ item, named }: { item: ResultItem; named?: boolean }): ReactNode {
  const { adjusted, points, position, score } = item;
  if (!adjusted) return null;
  const from = adjusted.from === null ? "no score" : formatPoints(adjusted.from * points);
  return (
    <p className="text-xs leading-[18px] wrap-anywhere">
      <span className="font-medium text-warn">
        {`${named ? `Item ${position} changed` : "Changed"} from ${from} to ${formatPoints((score ?? 0) * points)}${adjusted.reason && ": "}`}
      </span>
      {adjusted.reason}
      <span className="text-muted">
        {` · ${adjusted.by ? `${adjusted.by}, ` : ""}`}
        <LocalTime at={adjusted.at} />
      </span>
    </p>
  );
}
