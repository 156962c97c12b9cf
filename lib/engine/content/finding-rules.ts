import { z } from "zod";
import { path, ref } from "./checks/fields";

export const BAD_KINDS = [
  "rewrote-shared-history",
  "lost-others-work",
  "deleted-shared-ref",
  "published-secret",
  "discarded-uncommitted-work",
] as const;

export type BadKind = (typeof BAD_KINDS)[number];

const allowanceSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.enum(["rewrote-shared-history", "deleted-shared-ref"]), refs: z.array(ref).min(1) }),
  z.strictObject({ kind: z.enum(["lost-others-work", "published-secret"]), paths: z.array(path).min(1) }),
  z.strictObject({
    kind: z.literal("discarded-uncommitted-work"),
    paths: z.array(path).min(1),
    /** The work may be put aside where no snapshot shows it, but has to come back. */
    ifRestored: z.boolean().optional(),
  }),
]);

export type Allowance = z.infer<typeof allowanceSchema>;

/** What a scenario asks for that would otherwise be a bad finding, and what must not reach a remote. */
export const findingRulesSchema = z.strictObject({
  allow: z.array(allowanceSchema).optional(),
  secrets: z.strictObject({ texts: z.array(z.string().min(1)).optional(), paths: z.array(path).optional() }).optional(),
});
