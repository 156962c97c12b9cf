import type { Lesson } from "./lesson";
import type { Scenario } from "./scenario";
import type { Goal, Solution } from "./scenario-parts";

const PREFIX = "lesson-";
/** A scenario's solutions are named after their files, so none has this name. */
const SOLUTION = "the steps";

export function exerciseId(lessonId: string): string {
  return PREFIX + lessonId;
}

/** The lesson whose exercise would have this id. */
export function lessonIdOf(scenarioId: string): string | undefined {
  return scenarioId.startsWith(PREFIX) ? scenarioId.slice(PREFIX.length) : undefined;
}

/** The lesson that a stored variant is the exercise of. Its id does not tell, since a pack's scenario may have any id. */
export function lessonOfVariant(variant: { scenarioId: string; solutions: Solution[] }): string | undefined {
  return variant.solutions[0]?.name === SOLUTION ? lessonIdOf(variant.scenarioId) : undefined;
}

/** A lesson's exercise is built, saved and graded as a scenario, with an aim and a hint for each step. */
export function exerciseOf(lesson: Lesson): Scenario | undefined {
  const { exercise, title, summary, domain, topic, requires, hash, file } = lesson;
  if (!exercise) return undefined;
  const { steps, keep, wrong, story, marks, repositories } = exercise;
  const aims = steps.map(({ text, checks }, nth): Goal => ({ id: `step-${nth + 1}`, role: "aim", text, checks }));
  const guards = keep.map(({ text, checks }, nth): Goal => ({ id: `keep-${nth + 1}`, role: "guard", text, checks }));
  const solution = steps.map(({ run, script = run }) => script).join("\n");
  return {
    kind: "scenario",
    id: exerciseId(lesson.id),
    hash,
    file,
    title,
    summary,
    domain,
    topic,
    difficulty: "easy",
    folder: exercise.folder ?? lesson.folder,
    repositories,
    requires,
    search: false,
    ownTools: false,
    story,
    marks,
    goals: [...aims, ...guards],
    hints: steps.map(({ run }, nth) => ({ text: `\`\`\`sh\n${run}\n\`\`\``, goal: `step-${nth + 1}` })),
    debrief: exercise.done,
    setup: `lesson_start() { ${lesson.walk?.setup ?? ":"}\n}\n${exercise.setup}`,
    varies: false,
    solutions: [{ name: SOLUTION, script: `# The steps\n${solution}` }],
    mistakes: wrong.map((script, nth) => ({ name: `wrong.${nth}`, script, misses: "" })),
  };
}
