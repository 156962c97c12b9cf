import { z } from "zod";
import { DIFFICULTIES } from "../../engine/content/syllabus";
import { creditSchema } from "../sittings/terms";

// The definition of an assessment, as a manager or an API client gives it.

const MAX_ITEMS = 200;
const MAX_MINUTES = 7 * 24 * 60;

const points = z
  .number("Give each item's points.")
  .min(0.1, "An item is worth at least 0.1 points.")
  .max(100, "An item is worth at most 100 points.");
const name = z.string().regex(/^[a-z0-9-]{1,100}$/);
const timestamp = z.iso.datetime({ offset: true, error: "That is not a date and time." }).nullable().default(null);

export const drawSchema = z.strictObject({
  what: z
    .enum(["question", "open", "scenario", "incident"])
    .describe("`question` is marked by machine, and `open` by a reviewer. `scenario` never draws an incident"),
  domain: name.nullable().default(null),
  difficulty: z.enum(DIFFICULTIES).nullable().default(null),
  notPublic: z.boolean().optional().describe("Draws only reserved and private items"),
  count: z.int("Say how many to draw.").min(1, "Draw at least one, or remove the row.").max(MAX_ITEMS),
  points: points.default(1),
});

export const specSchema = z
  .strictObject({
    kind: z.enum(["team", "take-home"]),
    title: z
      .string()
      .trim()
      .min(1, "Give it a title.")
      .max(120, "Keep the title to 120 characters.")
      .regex(/^\P{Cc}*$/u, "The title must be plain text."),
    minutes: z
      .int("Give a time limit in whole minutes.")
      .min(1, "Allow at least a minute.")
      .max(MAX_MINUTES, "Allow a week at most."),
    passMark: z
      .int("A pass mark is a whole percentage.")
      .min(1, "A pass mark is from 1 to 100.")
      .max(100, "A pass mark is from 1 to 100.")
      .nullable()
      .default(null),
    opensAt: timestamp,
    closesAt: timestamp.describe("The last moment to start. Whoever has started gets their whole time"),
    role: name.nullable().default(null).describe("Draws only from this role's topics"),
    sameItems: z.boolean().default(true).describe("Otherwise each person has a draw of their own"),
    ownTools: z
      .boolean()
      .default(false)
      .describe("Draws only scenarios that can be cloned and pushed to, and allows that"),
    credit: creditSchema
      .default("all-or-nothing")
      .describe(
        "With `partial`, a scenario earns the weighted share of its aims that are met, or 0 if a guard is broken",
      ),
    docsAllowed: z.boolean().optional().describe("Tells takers whether they may use documentation. Not enforced"),
    aiAllowed: z.boolean().optional().describe("Tells takers whether they may use AI tools. Not enforced"),
    draws: z.array(drawSchema).max(60).default([]),
    items: z
      .array(z.strictObject({ id: name, points: points.default(1) }))
      .max(MAX_ITEMS)
      .default([]),
  })
  .refine((spec) => sizeOfSpec(spec) > 0, "Add at least one question or scenario.")
  .refine((spec) => sizeOfSpec(spec) <= MAX_ITEMS, `An assessment has ${MAX_ITEMS} items at most.`)
  .refine(({ items }) => new Set(items.map(({ id }) => id)).size === items.length, "An item is listed twice.")
  .refine(
    ({ opensAt, closesAt }) => !opensAt || !closesAt || Date.parse(opensAt) < Date.parse(closesAt),
    "It must open before it closes.",
  );

export type Draw = z.infer<typeof drawSchema>;
export type Spec = z.infer<typeof specSchema>;

export function sizeOfSpec({ draws, items }: { draws: { count: number }[]; items: unknown[] }): number {
  return draws.reduce((sum, { count }) => sum + count, items.length);
}
