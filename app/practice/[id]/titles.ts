import type { RunKind } from "@/lib/study/runs";

export const RUN_TITLES: Record<RunKind, string> = {
  practice: "Practice",
  review: "Review",
  placement: "Placement test",
};
