import { z } from "zod";
import { count } from "../../base/wording";
import type { Bank, Item } from "./item";
import { QUESTION_TYPES } from "./question";
import type { Scenario } from "./scenario";
import { DIFFICULTIES, type Difficulty, idSchema, textSchema, topicKey } from "./syllabus";

/** `recovery` is a whole domain, and `recovery/reflog` one topic of it. */
export const topicsSchema = z
  .array(z.string().regex(/^[a-z0-9-]+(\/[a-z0-9-]+)?$/, "must be DOMAIN or DOMAIN/TOPIC"))
  .min(1);

const amount = z.int().min(0).max(200);
/** How many items to draw: one number for any difficulty, or a number for each difficulty. */
const drawSchema = z.union([amount, z.partialRecord(z.enum(DIFFICULTIES), amount)]).default(0);

export const MACHINE_MARKED_TYPES = QUESTION_TYPES.filter((type) => type !== "open");

export const sectionSchema = z.strictObject({
  id: idSchema,
  title: textSchema,
  topics: topicsSchema,
  types: z.array(z.enum(QUESTION_TYPES)).min(1).default(MACHINE_MARKED_TYPES),
  questions: drawSchema,
  scenarios: drawSchema,
  /** Its scenarios are incidents. Otherwise it draws an incident only if `only` names it. */
  incidents: z.boolean().optional(),
  /** Draws only from these items. */
  only: z.array(idSchema).optional(),
  /** What each item is worth. */
  points: z
    .strictObject({ question: z.number().min(0).default(1), scenario: z.number().min(0).default(4) })
    .prefault({}),
});

export const blueprintFields = {
  title: textSchema,
  minutes: z
    .int()
    .min(1)
    .max(7 * 24 * 60),
  /** In percent. Without a pass mark, a result has a score but no pass or fail. */
  passMark: z.int().min(1).max(100).optional(),
  sections: z
    .array(sectionSchema)
    .min(1)
    .refine(
      (sections) => new Set(sections.map(({ id }) => id)).size === sections.length,
      "two sections have the same id",
    ),
};

export type Section = z.infer<typeof sectionSchema>;
export type Blueprint = z.infer<z.ZodObject<typeof blueprintFields>>;

/** One draw: `count` questions or scenarios from a section, optionally of one difficulty. */
export type Slot = { section: Section; kind: Item["kind"]; difficulty?: Difficulty; count: number };

export function covers(topics: string[], item: { domain: string; topic: string }): boolean {
  return topics.includes(item.domain) || topics.includes(topicKey(item));
}

export function slotsOf({ sections }: Pick<Blueprint, "sections">): Slot[] {
  return sections
    .flatMap((section) =>
      (["question", "scenario"] as const).flatMap((kind): Slot[] => {
        const draw = section[`${kind}s`];
        if (typeof draw === "number") return [{ section, kind, count: draw }];
        return DIFFICULTIES.map((difficulty) => ({ section, kind, difficulty, count: draw[difficulty] ?? 0 }));
      }),
    )
    .filter(({ count }) => count > 0);
}

function isKindAsked({ incidents, only }: Section, { incident }: Scenario): boolean {
  return incidents === undefined ? !incident || only !== undefined : incidents === (incident !== undefined);
}

export function poolOf(bank: Bank, { section, kind, difficulty }: Slot): Item[] {
  return [...bank[`${kind}s`].values()].filter(
    (item) =>
      covers(section.topics, item) &&
      (!difficulty || item.difficulty === difficulty) &&
      (!section.only || section.only.includes(item.id)) &&
      (item.kind === "question" ? section.types.includes(item.type) : isKindAsked(section, item)),
  );
}

/** The draws for which the bank has too few items. */
export function shortSlots(bank: Bank, blueprint: Pick<Blueprint, "sections">): Slot[] {
  return slotsOf(blueprint).filter((slot) => poolOf(bank, slot).length < slot.count);
}

export function sizeOf(blueprint: Pick<Blueprint, "sections">): { questions: number; scenarios: number } {
  const total = (kind: Slot["kind"]): number =>
    slotsOf(blueprint).reduce((sum, slot) => sum + (slot.kind === kind ? slot.count : 0), 0);
  return { questions: total("question"), scenarios: total("scenario") };
}

/** What a slot draws, as a reader is told it. */
export function nounOf({ section, kind }: Slot): Item["kind"] | "incident" {
  return kind === "scenario" && section.incidents ? "incident" : kind;
}

/** How many items of each kind a reader is told of. Here, unlike in `sizeOf`, `scenarios` leaves out the incidents. */
export type Counts = { questions: number; scenarios: number; incidents: number };

export function countsIn(blueprint: Pick<Blueprint, "sections">): Counts {
  const counts = { questions: 0, scenarios: 0, incidents: 0 };
  for (const slot of slotsOf(blueprint)) counts[`${nounOf(slot)}s`] += slot.count;
  return counts;
}

/** Such as "10 questions" and "4 incidents", without the kinds that there are none of. */
export function describeCounts(counts: Counts): string[] {
  return (["question", "scenario", "incident"] as const).flatMap((noun) =>
    counts[`${noun}s`] > 0 ? count(counts[`${noun}s`], noun) : [],
  );
}

export function pointsOf(sections: Section[]): number {
  return slotsOf({ sections }).reduce((sum, { section, kind, count }) => sum + count * section.points[kind], 0);
}
