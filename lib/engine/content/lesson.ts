import { z } from "zod";
import { checkSchema } from "./check";
import { commandsSchema } from "./commands";
import { diagramSchema } from "./diagram";
import { folderSchema, requiresSchema } from "./scenario-parts";
import { idSchema, textSchema } from "./syllabus";

const stepSchema = z
  .strictObject({
    say: textSchema,
    /** Runs first and is not shown: a colleague's push, or an edit that `say` describes. It has the helpers. */
    behind: textSchema.optional(),
    /** One command line, shown with all that it prints. */
    run: textSchema.optional(),
    /** The command must end with an error. Otherwise it must succeed. */
    fails: z.boolean().default(false),
    /** Answers to the command's questions, one for each. */
    input: z.array(z.string()).default([]),
    /** For each editor that the command opens, a `sed` script that makes the change. */
    edits: z.array(z.string()).default([]),
    /** Shell conditions that hold afterwards, and so prove what `say` says. `$OUTPUT` is what the command printed. */
    claims: z.array(textSchema).default([]),
  })
  .refine(({ run, behind }) => run !== undefined || behind !== undefined, "needs run or behind");

const walkSchema = z.strictObject({
  setup: textSchema,
  /** Describes the picture before the first step. */
  start: textSchema,
  /** The pictures that matter in this lesson. */
  show: z
    .array(z.enum(["graph", "areas"]))
    .min(1)
    .default(["graph", "areas"]),
  steps: z.array(stepSchema).min(2).max(12),
});

const goalFields = { text: textSchema, checks: z.array(checkSchema).min(1) };

const exerciseSchema = z.strictObject({
  /** `lesson_start` in it runs the walk-through's set-up, which is also the default. */
  setup: textSchema.default("lesson_start"),
  folder: folderSchema.optional(),
  repositories: z.record(idSchema, folderSchema).default({}),
  story: textSchema,
  marks: z.record(idSchema, textSchema).default({}),
  /** `run` is the hint. It is also the proof that the step can be done, unless `script` stands in for it. */
  steps: z
    .array(z.strictObject({ ...goalFields, run: textSchema, script: textSchema.optional() }))
    .min(1)
    .max(4),
  keep: z.array(z.strictObject(goalFields)).default([]),
  /** Scripts that look right and must not pass. */
  wrong: z.array(textSchema).min(1),
  done: textSchema,
});

const checkYourselfSchema = z.strictObject({
  prompt: textSchema,
  options: z
    .array(z.strictObject({ text: textSchema, correct: z.boolean().default(false), why: textSchema }))
    .min(3)
    .max(5)
    .refine((all) => all.filter(({ correct }) => correct).length === 1, "needs exactly one correct option"),
});

export const lessonSchema = z
  .strictObject({
    title: textSchema.max(70),
    summary: textSchema.max(200),
    domain: idSchema,
    topic: idSchema,
    /** Questions that this lesson answers, as people ask them. Search uses them. */
    asked: z.array(textSchema).default([]),
    idea: textSchema,
    /** Where the walk-through and the exercise start, below the home folder. */
    folder: folderSchema.default("project"),
    requires: requiresSchema,
    walk: walkSchema.optional(),
    diagram: diagramSchema.optional(),
    commands: commandsSchema.optional(),
    mistake: textSchema,
    /** Further facts that the topic's questions rest on. The page folds them away, so the lesson keeps to one idea. */
    more: textSchema.optional(),
    exercise: exerciseSchema.optional(),
    check: checkYourselfSchema.optional(),
    sources: z.array(z.url({ protocol: /^https$/ })).default([]),
  })
  .refine(({ walk, diagram }) => (walk === undefined) !== (diagram === undefined), "needs either walk or diagram")
  .refine(({ exercise, check }) => exercise !== undefined || check !== undefined, "needs an exercise or a check");

export type Lesson = z.infer<typeof lessonSchema> & {
  kind: "lesson";
  id: string;
  hash: string;
  file: string;
  /** The course that lists it. */
  course?: string;
};

const courseSchema = z.strictObject({
  id: idSchema,
  title: textSchema,
  summary: textSchema,
  lessons: z.array(idSchema).min(1),
});

export const coursesSchema = z.strictObject({ courses: z.array(courseSchema) });

export type Course = z.infer<typeof courseSchema>;

const WORDS_A_MINUTE = 160;
const MINUTES_A_STEP = 0.15;

/** An estimate of the time to read a lesson and step through its picture, without the exercise or what is folded away. */
export function minutesOf({ idea, walk, diagram, commands = [], mistake }: Lesson): number {
  const said = (walk?.steps ?? diagram?.stages ?? []).map(({ say }) => say);
  const listed = commands.map(({ command, does }) => `${command} ${does}`);
  const words = [idea, walk?.start ?? "", ...said, ...listed, mistake].join(" ").split(/\s+/).length;
  return Math.max(1, Math.round(words / WORDS_A_MINUTE + said.length * MINUTES_A_STEP));
}
