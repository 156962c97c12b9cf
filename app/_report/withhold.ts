import type { Task } from "@/lib/assessing/assessments/results/tasks";

export type ShownTask = Task & { withheld?: boolean };

export const WITHHELD_TITLE = "A reserved or private item";

/** Keeps a task's points, counts and kinds of finding, and drops every word that could give away it or its answer. */
export function withhold(task: Task): ShownTask {
  const { goals, activity, findings } = task;
  return {
    ...task,
    withheld: true,
    title: WITHHELD_TITLE,
    story: "",
    goals: goals.map(({ guard, weight, met }, at) => ({ id: String(at), text: "", guard, weight, met })),
    activity: { ...activity, steps: [], lastFrame: undefined },
    findings: findings && { ...findings, findings: findings.findings.map((finding) => ({ ...finding, text: "" })) },
  };
}
