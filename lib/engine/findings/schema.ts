import { z } from "zod";
import { BAD_KINDS } from "../content/finding-rules";

export const GOOD_KINDS = ["used-lease", "made-backup", "looked-first"] as const;

/** The snapshot that first shows something, and when it was saved, in milliseconds since 1970. */
const momentSchema = z.object({ snapshotId: z.number(), time: z.number() });

const findingSchema = momentSchema.extend({
  kind: z.enum([...BAD_KINDS, ...GOOD_KINDS]),
  good: z.boolean(),
  /** Plain text with `code` in backticks. It has no subject, so it suits both the person and a manager. */
  text: z.string(),
  /** Absent for a good habit, and for harm that was still there at the end. */
  repaired: momentSchema.extend({ byRewind: z.boolean() }).optional(),
});

/** What is known about how someone worked in one attempt. */
export const attemptFindingsSchema = z.object({
  /** Oldest first. */
  findings: z.array(findingSchema),
  /** There is a remote, and it lived in the person's own sandbox, where they could have changed it and its log. */
  tamperable: z.boolean(),
  /** The first moment at which a remote's refs and its log of ref updates disagreed. */
  mismatch: momentSchema.optional(),
  /** A remote kept no log, so a push that was undone within one command cannot be seen. */
  unlogged: z.boolean(),
  /** Some snapshots were no longer kept, or could not be read within the limits. */
  partial: z.boolean(),
});

export type Moment = z.infer<typeof momentSchema>;
export type Finding = z.infer<typeof findingSchema>;
export type AttemptFindings = z.infer<typeof attemptFindingsSchema>;
