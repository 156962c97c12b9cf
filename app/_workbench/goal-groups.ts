import type { Goal } from "@/lib/engine/content/scenario-parts";
import { isGuard } from "@/lib/engine/grading/score";

type Group<T> = { title: "Goals" | "Keep"; goals: T[] };

/** Goals and constraints are listed apart, because a guard holds before any work is done. An empty group is left out. */
export function groupGoals<T extends Pick<Goal, "role">>(all: T[]): Group<T>[] {
  const groups: Group<T>[] = [
    { title: "Goals", goals: all.filter((goal) => !isGuard(goal)) },
    { title: "Keep", goals: all.filter(isGuard) },
  ];
  return groups.filter(({ goals }) => goals.length > 0);
}
