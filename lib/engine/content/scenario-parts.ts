import { z } from "zod";
import { checkSchema } from "./check";
import { idSchema, textSchema, topicKeySchema } from "./syllabus";

// What a scenario is made of. An incident takes these from its fault and its events too.

export const folderSchema = z.string().regex(/^\w[\w.-]*(\/\w[\w.-]*)*$/, "must be a plain path below the home folder");

/** The commands needed besides Git and the core utilities, and the minimum version of Git. */
export const requiresSchema = z
  .strictObject({
    tools: z.array(idSchema).default([]),
    git: z
      .string()
      .regex(/^\d+\.\d+$/)
      .optional(),
  })
  .prefault({});

export const roleSchema = z.enum(["aim", "guard"]);

export const goalSchema = z
  .strictObject({
    id: idSchema,
    /** An aim is to be achieved, and a guard says what must not be harmed. Building a variant fills in a missing role. */
    role: roleSchema.optional(),
    weight: z.int().min(1).max(100).optional(),
    text: textSchema,
    /** The topic whose lesson a miss links to, if that is not the scenario's. */
    topic: topicKeySchema.optional(),
    /** A sentence to show in place of the checks' own when it is met. */
    met: textSchema.optional(),
    /** Its text would give an incident's diagnosis away. */
    hidden: z.boolean().optional(),
    /** Until this event it is not shown, an aim is missed, and a guard holds. */
    after: idSchema.optional(),
    checks: z.array(checkSchema).min(1),
  })
  .refine(({ role, weight }) => weight === undefined || role === "aim", {
    error: "is only for a goal whose role is aim",
    path: ["weight"],
  });

export type Goal = z.infer<typeof goalSchema>;

export type Solution = { name: string; script: string };
/** `scores` is what it must earn, such as `75%`, if its author says. `finds` has the kinds of finding that it must raise. */
export type Mistake = Solution & { misses: string; scores?: string; finds?: string[] };
