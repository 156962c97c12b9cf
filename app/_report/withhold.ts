import type { Task, TaskGoal } from "@/lib/assessing/assessments/results/tasks";

export type ShownTask = Task & { withheld?: boolean };

export const WITHHELD_TITLE = "A reserved or private item";

/** An id can name the technique too. */
function wordless({ guard, weight, met, unseen }: TaskGoal, at: number): TaskGoal {
  return { id: String(at), text: "", guard, weight, met, unseen };
}

/** Keeps a task's points, counts and kinds of finding, and drops every word that could give away it or its answer. */
export function withhold(task: Task): ShownTask {
  const { goals, activity, findings, incident } = task;
  return {
    ...task,
    withheld: true,
    title: WITHHELD_TITLE,
    story: "",
    goals: goals.map(wordless),
    incident: incident && { note: "" },
    activity: { ...activity, steps: [], messages: [], lastFrame: undefined },
    findings: findings && { ...findings, findings: findings.findings.map((finding) => ({ ...finding, text: "" })) },
  };
}

/** For a reader who sees the work but no keys. An incident's are its cause, and the goals that the taker was not shown. */
export function withoutKey(task: Task): Task {
  const { goals, incident } = task;
  return {
    ...task,
    goals: goals.map((goal, at) =>
      goal.unseen
        ? { ...wordless(goal, at), text: `This ${goal.guard ? "constraint" : "goal"} is not given here.` }
        : goal,
    ),
    incident: incident && { note: incident.note },
  };
}
