import { z } from "zod";
import { findingRulesSchema } from "./finding-rules";
import { hintSchema } from "./hint";
import { folderSchema, goalSchema, type Mistake, requiresSchema, type Solution } from "./scenario-parts";
import { idSchema, syllabusFields, textSchema } from "./syllabus";

// An incident is a base, a fault that the seed draws, and events. See docs/incidents.md.

const valueName = z.string().regex(/^[a-z][a-z0-9_]*$/, "must be lower-case words joined by underscores");

export const baseSchema = z.strictObject({
  title: textSchema,
  /** The name of the repository, and of the learner's folder. */
  project: idSchema,
  /** Full names, by the short name that the history uses. */
  people: z.record(idSchema, z.string().regex(/^[^<>\n]+$/, "must be a name")),
  requires: requiresSchema,
  /** Each is a value in every incident on this base. `test` runs the project's tests. */
  facts: z.record(valueName, textSchema).refine((facts) => Object.hasOwn(facts, "test"), "must have test"),
});

/** What an incident, a fault and an event can each add. */
const partFields = {
  repositories: z.record(idSchema, folderSchema).default({}),
  requires: requiresSchema,
  /** The facts and the kinds of spare change that a base must have. */
  needs: z.array(textSchema).default([]),
  /** The values that a message tells the learner, so that a solution may use them. */
  told: z.array(valueName).default([]),
  marks: z.record(idSchema, textSchema).default({}),
  goals: z.array(goalSchema).default([]),
  findings: findingRulesSchema.default({}),
  hints: z.array(hintSchema).default([]),
};

export const eventSchema = z.strictObject({ summary: textSchema, ...partFields });

export const faultSchema = z.strictObject({
  summary: textSchema,
  ...partFields,
  /** What really happened, for a reviewer to read beside the learner's note. */
  cause: textSchema,
  /** How to get from the symptom to that cause. */
  debrief: textSchema,
  usual: textSchema.optional(),
});

export const incidentSchema = z.strictObject({
  title: textSchema,
  summary: textSchema,
  ...syllabusFields,
  minutes: z.int().min(5).max(240),
  ownTools: z.boolean().default(false),
  bases: z.array(idSchema).min(1),
  faults: z.array(idSchema).min(1),
  events: z.array(idSchema).default([]),
  story: textSchema,
  ...partFields,
  debrief: textSchema,
});

export type SourceText = { file: string; text: string };

export type Base = z.infer<typeof baseSchema> & {
  id: string;
  hash: string;
  file: string;
  history: SourceText[];
  changes: SourceText[];
};

/** Where a part is written. `lines` has the line of each field, and of each entry of a list, as in `goals.0`. */
export type Written = { file: string; lines: Record<string, number> };

type Scripts = Written & { id: string; hash: string; setup?: string; server?: string; mistakes: Mistake[] };

export type IncidentEvent = z.infer<typeof eventSchema> & Scripts;
export type IncidentFault = z.infer<typeof faultSchema> & Scripts & { solutions: Solution[] };

/** What a seed draws from. `land` is how a repair gets to where it is wanted, past this incident's events. */
export type Recipe = Pick<IncidentEvent, "needs" | "told" | "server" | "lines"> & {
  bases: Base[];
  faults: IncidentFault[];
  events: IncidentEvent[];
  land: string;
};

/** What one seed drew. `id` and the scripts are the incident's own. */
export type Plan = {
  id: string;
  base: Base;
  fault: IncidentFault;
  events: IncidentEvent[];
  setup: string;
  server?: string;
};

/** Which of these facts and kinds of spare change a base lacks. It suits a fault if it lacks none of its needs. */
export function lackedBy(base: Base, needs: string[]): string[] {
  const hasKind = (kind: string): boolean =>
    base.changes.some(({ text }) => [...text.matchAll(/^@@ change \S+ (\S+)/gm)].some(([, own]) => own === kind));
  return needs.filter((need) => !Object.hasOwn(base.facts, need) && !hasKind(need));
}
