import type { Task } from "@/lib/assessing/assessments/results/tasks";

/** How people's versions of one incident differ, if they do. */
export function differenceOf(tasks: Task[]): string | undefined {
  const drawn = tasks.flatMap(({ incident }) => incident?.drawn ?? []);
  const differs = (field: "fault" | "base"): boolean => new Set(drawn.map((each) => each[field])).size > 1;
  if (differs("fault")) return "They drew different faults, so their goals differ, and one may be harder.";
  return differs("base") ? "They drew the same fault, in different repositories." : undefined;
}
