import { z } from "zod";
import { MAX_OPEN_ANSWER } from "../../engine/questions/draft";
import { spokenSchema } from "../../engine/questions/marked";

// What the browser and the server say to each other during a sitting.

const text = z
  .string()
  .max(MAX_OPEN_ANSWER, `Keep it to ${MAX_OPEN_ANSWER} characters.`)
  .transform((typed) => typed.replaceAll("\0", "").toWellFormed());

export const draftSchema = z.object({
  picked: z.array(z.int().min(0).max(9)).max(10).default([]),
  text: text.default(""),
  followUp: text.optional(),
  spoken: spokenSchema.optional(),
  followUpSpoken: spokenSchema.optional(),
});

/** `revision` is the revision of the saved answer that this one replaces. */
export const saveSchema = z.object({ revision: z.int().min(0), draft: draftSchema, flagged: z.boolean() });

const position = z.int().min(1).max(10_000).nullable();

/** `amount` is characters pasted, or seconds away from the page. */
const browserEventSchema = z.object({
  id: z.string().regex(/^[\w.-]{1,40}$/),
  kind: z.enum(["paste", "away"]),
  position,
  amount: z.int().min(0).max(1e9),
});

export const MAX_EVENTS_PER_HEARTBEAT = 50;

/** `viewing` is the item on the screen, if any. */
export const heartbeatSchema = z.object({
  viewing: position,
  facts: z.array(browserEventSchema).max(MAX_EVENTS_PER_HEARTBEAT).default([]),
});

export type BrowserEvent = z.infer<typeof browserEventSchema>;

export type Saved = z.infer<typeof saveSchema>;

/** `stored` is what the server now holds, which after a conflict is another tab's answer. */
export type SaveReply = { outcome: "saved" | "conflict"; stored: Saved } | { outcome: "ended" };

/** `worked` lists the scenarios in which a command has been saved. */
export type HeartbeatReply = { remainingMs: number; worked: number[]; saved: Record<number, Saved> };
