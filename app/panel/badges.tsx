import type { ReactNode } from "react";
import { Badge } from "@/app/_ui/page-parts";
import type { Assignment } from "@/lib/assessing/assessments/assignments";
import {
  DECISION_LABELS,
  RECOMMENDATION_LABELS,
  type Recommendation,
  STAGE_LABELS,
} from "@/lib/assessing/assessments/panel/terms";

const DECISION_TONES = { advance: "good", hold: "warn", reject: "bad", hire: "good" } as const;

/** `times` is how many reviewers gave it. */
export function RecommendationBadge({ value, times }: { value: Recommendation | null; times?: number }): ReactNode {
  if (!value || times === 0) return null;
  const label = RECOMMENDATION_LABELS[value];
  return <Badge tone={value.endsWith("yes") ? "good" : "bad"}>{times ? `${times} × ${label}` : label}</Badge>;
}

export function DecisionBadges({ stage, decision }: Pick<Assignment, "stage" | "decision">): ReactNode {
  if (!stage && !decision) return null;
  return (
    <span className="inline-flex flex-wrap gap-1">
      {stage && <Badge>{STAGE_LABELS[stage]}</Badge>}
      {decision && <Badge tone={DECISION_TONES[decision]}>{DECISION_LABELS[decision]}</Badge>}
    </span>
  );
}
